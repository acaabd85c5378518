package source

import (
	"bytes"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"

	"rulecheck/internal/text/lazy"
)

// A data lake's table keeps its deleted rows in files beside the present ones.
// Only its log tells them apart.

const exportTable = "read the table with its own tools, and export its rows as plain Parquet or CSV"

var (
	errIceberg = errors.New("this is an Apache Iceberg table, which rulecheck does not read; " + exportTable)
	errHudi    = errors.New("this is an Apache Hudi table, which rulecheck does not read; " + exportTable)

	errDeltaEmpty = errors.New("the Delta log says that none of these data files is in the table now; ask the vendor for a table that has the rows")
	errDeltaStale = errors.New("the Delta log says that this data file is not in the table now; name the table's folder instead, or copy the file out of it to check it as it stands")

	icebergMetadata = lazy.Regexp(`(^|/)metadata/[^/]+\.metadata\.json(\.gz)?$`)
)

const hudiLog = ".hoodie"

// isIcebergMetadata knows the file that stands for a table, when it is named by itself.
func isIcebergMetadata(magic []byte) bool {
	return bytes.HasPrefix(magic, []byte("{")) && bytes.Contains(magic, []byte(`"table-uuid"`)) && bytes.Contains(magic, []byte(`"location"`))
}

// isInLakeLog reports whether a path must be looked at, though it is no feed.
func isInLakeLog(name string) bool {
	companion := path.Base(companionIn(name))
	return companion == deltaLogFolder || companion == hudiLog
}

func membersByPath(members []member) map[string]member {
	byPath := map[string]member{}
	for _, m := range members {
		byPath[m.path] = m
	}
	return byPath
}

// staleLakeFiles finds the members that lie in a table's folder and are not
// among its present files. Each present file in the partition, or in the whole
// table if none is given, must be a member.
func staleLakeFiles(members []member, partition string) (map[string]bool, error) {
	byPath := membersByPath(members)
	logs, current := findDeltaLogs(members), map[string]bool{}
	for _, log := range logs {
		files, err := log.presentFiles(byPath)
		if err != nil {
			return nil, err
		}
		for _, file := range files {
			if _, isThere := byPath[file]; !isThere && strings.HasPrefix(file, partition) {
				return nil, fmt.Errorf("the Delta log lists %s, which is missing; fetch the whole table again", file)
			}
			current[file] = true
		}
	}
	stale := map[string]bool{}
	for _, m := range members {
		switch {
		case slices.ContainsFunc(logs, func(log *deltaLog) bool { return log.mayHaveWritten(m.path) }):
			stale[m.path] = !current[m.path]
		case icebergMetadata().MatchString(m.path) && !isCompanion(m.path):
			return nil, named(m.path, errIceberg)
		case strings.HasSuffix("/"+m.path, "/"+hudiLog+"/hoodie.properties"):
			return nil, named(m.path, errHudi)
		}
	}
	return stale, nil
}
