package source

import (
	"fmt"
	"maps"
	"net/url"
	"path"
	"slices"
	"strings"
)

// deltaTable is the state of a Delta Lake table at some version.
type deltaTable struct {
	protocol deltaProtocol
	metadata deltaMetadata
	files    map[string]deltaFile // by path, unescaped
}

// apply takes one commit. Its actions have no order, and a file that it both
// removes and adds stays.
func (t *deltaTable) apply(actions []deltaAction) {
	for _, action := range actions {
		if action.Remove != nil {
			delete(t.files, unescaped(action.Remove.Path))
		}
	}
	for _, action := range actions {
		if action.Add != nil {
			t.files[unescaped(action.Add.Path)] = *action.Add
		}
		if action.Protocol != nil {
			t.protocol = *action.Protocol
		}
		if action.MetaData != nil {
			t.metadata = *action.MetaData
		}
	}
}

// unescaped decodes a URI. One that is not valid is taken as it stands.
func unescaped(uri string) string {
	if plain, err := url.PathUnescape(uri); err == nil {
		return plain
	}
	return uri
}

const maxDeltaReaderVersion = 3

// knownDeltaFeatures ask nothing of a reader that goes by each file's own
// schema, or are refused below where the table makes use of them.
var knownDeltaFeatures = []string{
	"columnMapping", "deletionVectors", "timestampNtz", "typeWidening", "typeWidening-preview",
	"v2Checkpoint", "vacuumProtocolCheck", "variantType", "variantType-preview",
}

func deltaUses(what string, args ...any) error {
	return fmt.Errorf("the Delta table uses %s, which rulecheck does not read; %s", fmt.Sprintf(what, args...), exportTable)
}

// paths returns the table's files, unless they cannot be read as they stand.
func (t *deltaTable) paths(root string) (paths []string, err error) {
	if t.protocol.MinReaderVersion > maxDeltaReaderVersion {
		return nil, deltaUses("version %d of the reader protocol", t.protocol.MinReaderVersion)
	}
	for _, feature := range t.protocol.ReaderFeatures {
		if !slices.Contains(knownDeltaFeatures, feature) {
			return nil, deltaUses("the reader feature %.60q", feature)
		}
	}
	if mode := t.metadata.Configuration["delta.columnMapping.mode"]; mode != "" && !strings.EqualFold(mode, "none") {
		return nil, deltaUses("column mapping")
	}
	for _, name := range slices.Sorted(maps.Keys(t.files)) {
		if t.files[name].DeletionVector != nil {
			return nil, deltaUses("a deletion vector (on %s)", root+name)
		}
		if path.IsAbs(name) || strings.Contains(name, ":/") {
			return nil, deltaUses("a file outside its folder (%s)", name)
		}
		// A partition's value is read from its folder's name. The protocol asks only that the log has it.
		for _, column := range t.metadata.PartitionColumns {
			if !strings.Contains("/"+unescaped(name), "/"+column+"=") {
				return nil, deltaUses("a partition column that no folder is named for (%.60q)", column)
			}
		}
		paths = append(paths, path.Clean(root+name))
	}
	return paths, nil
}
