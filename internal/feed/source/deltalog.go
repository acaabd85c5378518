package source

import (
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"path"
	"slices"
	"strconv"
	"strings"

	"rulecheck/internal/text/lazy"
)

// This file follows "File Types" in Delta Lake's PROTOCOL.md.

const (
	deltaLogFolder = "_delta_log"
	lastCheckpoint = "_last_checkpoint"
)

var (
	deltaLogFile = lazy.Regexp(`^(.*/|)` + deltaLogFolder + `/(?:0(\d{19})\.([^/]+)|` + lastCheckpoint + `)$`)
	// checkpointEnding is that of a classic checkpoint, of one part of several, or of one named by a UUID.
	checkpointEnding = lazy.Regexp(`^checkpoint(?:\.parquet|\.\d{10}\.(\d{10})\.parquet|\.[^.]+\.(?:json|parquet))$`)
)

// deltaLog is the files that make up the history of a Delta Lake table.
type deltaLog struct {
	root        string // the table's folder with a final slash, or empty
	commits     map[int64]member
	checkpoints map[int64][]member // one whole checkpoint for each version that has any
	latest      int64              // the highest version that any file tells of

	parts map[checkpointID][]member // of checkpoints that are not yet whole
}

type checkpointID struct {
	version int64
	parts   int
}

func findDeltaLogs(members []member) (logs []*deltaLog) {
	for _, m := range members {
		name := deltaLogFile().FindStringSubmatch(m.path)
		if name == nil || !isInLakeLog(m.path) {
			continue
		}
		root, digits, ending := name[1], name[2], name[3]
		i := slices.IndexFunc(logs, func(log *deltaLog) bool { return log.root == root })
		if i < 0 {
			i = len(logs)
			logs = append(logs, &deltaLog{root: root, commits: map[int64]member{}, checkpoints: map[int64][]member{}, parts: map[checkpointID][]member{}})
		}
		if digits == "" {
			logs[i].addPointer(m)
		} else {
			version, _ := strconv.ParseInt(digits, 10, 64) // One that is too large is never reached.
			logs[i].add(m, version, ending)
		}
	}
	return logs
}

func (l *deltaLog) add(m member, version int64, ending string) {
	l.latest = max(l.latest, version)
	if ending == "json" {
		l.commits[version] = m
	}
	checkpoint := checkpointEnding().FindStringSubmatch(ending)
	if checkpoint == nil {
		return
	}
	parts, err := strconv.Atoi(checkpoint[1])
	if err != nil {
		l.checkpoints[version] = []member{m}
		return
	}
	id := checkpointID{version, parts}
	l.parts[id] = append(l.parts[id], m)
	if len(l.parts[id]) == parts {
		l.checkpoints[version] = l.parts[id]
	}
}

// addPointer reads the version of the last checkpoint, which shows if the end
// of the log is missing. The pointer is only a hint, so it may be unreadable.
func (l *deltaLog) addPointer(m member) {
	var pointer struct{ Version int64 }
	_ = m.read(func(r io.Reader) error { return json.NewDecoder(r).Decode(&pointer) })
	l.latest = max(l.latest, pointer.Version)
}

// presentFiles replays the newest whole checkpoint and each commit after it.
func (l *deltaLog) presentFiles(byPath map[string]member) ([]string, error) {
	table := &deltaTable{files: map[string]deltaFile{}}
	next := int64(0)
	if len(l.checkpoints) > 0 {
		version := slices.Max(slices.Collect(maps.Keys(l.checkpoints)))
		if err := l.applyCheckpoint(table, l.checkpoints[version], byPath); err != nil {
			return nil, err
		}
		next = version + 1
	}
	for ; next <= l.latest; next++ {
		commit, ok := l.commits[next]
		if !ok {
			return nil, fmt.Errorf("the Delta log lacks version %d (%s%s/%020[1]d.json), and has no whole checkpoint after it, "+
				"so the table's rows are not known; fetch the whole table again", next, l.root, deltaLogFolder)
		}
		actions, err := readDeltaActions(commit)
		if err != nil {
			return nil, err
		}
		table.apply(actions)
	}
	return table.paths(l.root)
}

func (l *deltaLog) applyCheckpoint(table *deltaTable, files []member, byPath map[string]member) error {
	var sidecars []member
	for _, file := range files {
		actions, err := readDeltaActions(file)
		if err != nil {
			return err
		}
		table.apply(actions)
		for _, action := range actions {
			if action.Sidecar == nil {
				continue
			}
			name := l.root + deltaLogFolder + "/_sidecars/" + path.Base(unescaped(action.Sidecar.Path))
			sidecar, ok := byPath[name]
			if !ok {
				return fmt.Errorf("the Delta checkpoint lists %s, which is missing; fetch the whole table again", name)
			}
			sidecars = append(sidecars, sidecar)
		}
	}
	if table.protocol.MinReaderVersion == 0 {
		return named(files[0].path, Damaged("Delta log's", errNoProtocol))
	}
	for _, sidecar := range sidecars {
		actions, err := readDeltaActions(sidecar)
		if err != nil {
			return err
		}
		table.apply(actions)
	}
	return nil
}

// mayHaveWritten reports whether a file lies in the table's folder, and is of a
// kind that its writers leave: data, which Trino names with no ending, deletion
// vectors, and the metadata that lets Iceberg's readers in.
func (l *deltaLog) mayHaveWritten(name string) bool {
	inside, ok := strings.CutPrefix(name, l.root)
	return ok && (slices.Contains([]string{".parquet", "", ".bin"}, path.Ext(inside)) || strings.HasPrefix(inside, "metadata/"))
}
