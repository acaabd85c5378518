package source

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"io"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"rulecheck/internal/parquetfile"
)

// These are the parts of a Delta log's actions that say which rows a table has.
type (
	deltaAction struct {
		Add, Remove, Sidecar *deltaFile
		Protocol             *deltaProtocol
		MetaData             *deltaMetadata
	}
	deltaFile struct {
		Path           string
		DeletionVector *struct{}
	}
	deltaProtocol struct {
		MinReaderVersion int
		ReaderFeatures   []string
	}
	deltaMetadata struct {
		PartitionColumns []string
		Configuration    map[string]string
	}
)

var errNoProtocol = errors.New("the checkpoint has no protocol")

// readDeltaActions reads a commit, a checkpoint or a checkpoint's sidecar.
func readDeltaActions(m member) (actions []deltaAction, err error) {
	read := actionsInJSON
	if path.Ext(m.path) == ".parquet" {
		read = actionsInParquet
	}
	err = m.read(func(r io.Reader) error {
		actions, err = read(r)
		return err
	})
	if unsupported, ok := errors.AsType[parquetfile.UnsupportedError](err); ok {
		return nil, deltaUses("a checkpoint with %s", unsupported.What)
	} else if err != nil {
		return nil, named(m.path, Damaged("Delta log's", err))
	}
	return actions, nil
}

func actionsInJSON(r io.Reader) (actions []deltaAction, err error) {
	for lines := json.NewDecoder(r); ; {
		var action deltaAction
		err := lines.Decode(&action)
		switch {
		case errors.Is(err, io.EOF) && actions == nil:
			return nil, errors.New("the file is empty")
		case errors.Is(err, io.EOF):
			return actions, nil
		case err != nil:
			return nil, err
		}
		actions = append(actions, action)
	}
}

// actionsInParquet leaves out the removals, which a checkpoint has already made.
func actionsInParquet(r io.Reader) (actions []deltaAction, err error) {
	data, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	file, err := parquetfile.Open(io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data))))
	if err != nil {
		return nil, err
	}
	if overExpanded(file.PlainSize, uint64(len(data))) {
		return nil, errExpansion
	}
	c := &checkpointColumns{file: file}
	vectors := c.values("add.deletionVector.storageType")
	for entry, name := range c.values("add.path") {
		added := &deltaFile{Path: name}
		if vectors[entry] != "" {
			added.DeletionVector = &struct{}{}
		}
		actions = append(actions, deltaAction{Add: added})
	}
	for _, name := range c.sorted("sidecar.path") {
		actions = append(actions, deltaAction{Sidecar: &deltaFile{Path: name}})
	}
	for _, text := range c.values("protocol.minReaderVersion") {
		version, _ := strconv.Atoi(text) // A 0 is taken for no protocol.
		actions = append(actions, deltaAction{Protocol: &deltaProtocol{version, c.sorted("protocol.readerFeatures")}})
	}
	if len(c.values("metaData.id")) > 0 {
		metadata := &deltaMetadata{c.sorted("metaData.partitionColumns"), map[string]string{}}
		settings := c.values("metaData.configuration.value")
		for entry, key := range c.values("metaData.configuration.key") {
			metadata.Configuration[key] = settings[entry]
		}
		actions = append(actions, deltaAction{MetaData: metadata})
	}
	return actions, c.err
}

// checkpointColumns reads columns by name, and keeps the first error.
type checkpointColumns struct {
	file *parquetfile.File
	err  error
}

// values returns those that are not null, by the number of their entry. A
// checkpoint may lack any column that it has no use for.
func (c *checkpointColumns) values(name string) map[int]string {
	field := c.file.Root
	for step := range strings.SplitSeq(name, ".") {
		for field.Wrapper {
			field = field.Children[0]
		}
		i := slices.IndexFunc(field.Children, func(child *parquetfile.Field) bool { return child.Name == step })
		if i < 0 {
			return nil
		}
		field = field.Children[i]
	}
	values := map[int]string{}
	cursor := c.file.Cursor(field.Leaves[0])
	for entry := 0; !cursor.Done; entry++ {
		if len(cursor.Text) > 0 {
			values[entry] = string(cursor.Text)
		}
		cursor.Next()
	}
	c.err = cmp.Or(c.err, cursor.Err)
	return values
}

func (c *checkpointColumns) sorted(name string) []string {
	return slices.Sorted(maps.Values(c.values(name)))
}
