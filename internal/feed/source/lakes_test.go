package source

import (
	"archive/zip"
	"bytes"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"rulecheck/internal/testkit"
)

// tree is the texts of some files, by path.
type tree map[string]string

func (files tree) with(more tree) tree {
	all := maps.Clone(files)
	maps.Copy(all, more)
	return all
}

// feedsInFolder writes the files, and finds the feeds in one of their folders.
func (files tree) feedsInFolder(t *testing.T, folder string) (feeds []string, err error) {
	t.Chdir(t.TempDir())
	for name, text := range files {
		testkit.Must(t, os.MkdirAll(filepath.Dir(name), 0o700))
		testkit.Must(t, os.WriteFile(name, []byte(text), 0o600))
	}
	sources, err := new(Finder).Find(t.Context(), folder)
	for _, s := range sources {
		feeds = append(feeds, filepath.ToSlash(s.Name))
	}
	return feeds, err
}

func (files tree) feedsInZip(t *testing.T) (feeds []string, err error) {
	var b bytes.Buffer
	archive := zip.NewWriter(&b)
	for name, text := range files {
		w, err := archive.Create("table/" + name)
		testkit.Must(t, err)
		_, err = w.Write([]byte(text))
		testkit.Must(t, err)
	}
	testkit.Must(t, archive.Close())
	file, err := Open(t.Context(), Source{"zip", testkit.Write(t, "zip", b.String())}, true)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	for _, s := range file.Streams {
		feeds = append(feeds, strings.TrimPrefix(s.Name, "zip/table/"))
	}
	return feeds, nil
}

func inLog(version int, ending string) string {
	return fmt.Sprintf("_delta_log/%020d.%s", version, ending)
}

func add(name string) string    { return `{"add":{"path":"` + name + `"}}` + "\n" }
func remove(name string) string { return `{"remove":{"path":"` + name + `"}}` + "\n" }

func needing(features string) string {
	return `{"protocol":{"minReaderVersion":3,"readerFeatures":[` + features + `]}}` + "\n"
}

// checkpoint reads a made-up one, in which b.parquet is the table's only file.
// testdata/make.py says how they were written.
func checkpoint(t *testing.T, name string) string {
	return testkit.Read(t, "testdata/"+name+".parquet")
}

const (
	classic = "checkpoint.parquet"
	part1   = "checkpoint.0000000001.0000000002.parquet"
	part2   = "checkpoint.0000000002.0000000002.parquet"
	byUUID  = "checkpoint.80a083e8-7026-4e79-81be-64bd76c43a11."
	sidecar = "_delta_log/_sidecars/files.parquet"
)

var dataFiles = tree{"a.parquet": "PAR1", "b.parquet": "PAR1", "c d.parquet": "PAR1"}

func TestADeltaTableHoldsTheFilesThatItsLogSays(t *testing.T) {
	plain, filesOnly := checkpoint(t, "plain"), checkpoint(t, "files-only")
	const withVector = `{"add":{"path":"b.parquet","deletionVector":{}}}` + "\n"
	for name, c := range map[string]struct {
		log  tree
		want string
	}{
		"commits":                  {tree{inLog(0, "json"): add("a.parquet"), inLog(1, "json"): add("c%20d.parquet") + remove("a.parquet")}, "c d.parquet"},
		"a checkpoint":             {tree{inLog(1, classic): plain}, "b.parquet"},
		"commits after one":        {tree{inLog(1, classic): plain, inLog(2, "json"): add("a.parquet") + remove("b.parquet")}, "a.parquet"},
		"a gap before one":         {tree{inLog(0, "json"): add("a.parquet"), inLog(5, classic): plain}, "b.parquet"},
		"one in parts":             {tree{inLog(1, part1): filesOnly, inLog(1, part2): checkpoint(t, "no-files")}, "b.parquet"},
		"one that lacks a part":    {tree{inLog(0, "json"): add("a.parquet"), inLog(0, part1): filesOnly}, "a.parquet"},
		"a sidecar":                {tree{inLog(1, byUUID+"parquet"): checkpoint(t, "version2"), sidecar: filesOnly}, "b.parquet"},
		"a sidecar of JSON's":      {tree{inLog(1, byUUID+"json"): needing(`"v2Checkpoint"`) + `{"sidecar":{"path":"files.parquet"}}`, sidecar: filesOnly}, "b.parquet"},
		"features that lie unused": {tree{inLog(0, "json"): needing(`"deletionVectors","columnMapping","timestampNtz"`) + add("a.parquet")}, "a.parquet"},
		"a vector that is undone":  {tree{inLog(0, "json"): withVector, inLog(1, "json"): add("b.parquet") + remove("b.parquet"), "deletion_vector_1.bin": "\x01"}, "b.parquet"},
		"files of other kinds":     {tree{inLog(0, "json"): add("a.parquet"), "20250101_old": "PAR1", "metadata/v1.metadata.json": "{}", "more.csv": "a,b"}, "a.parquet more.csv"},
		"a table in a table":       {tree{inLog(0, "json"): add("a.parquet"), "t/" + inLog(0, "json"): add("e.parquet"), "t/e.parquet": "PAR1"}, "a.parquet t/e.parquet"},
	} {
		t.Run(name, func(t *testing.T) {
			inZip, err := dataFiles.with(c.log).feedsInZip(t)
			testkit.Must(t, err)
			inFolder, err := dataFiles.with(c.log).feedsInFolder(t, ".")
			testkit.Must(t, err)
			testkit.Equal(t, []string{c.want, c.want}, []string{strings.Join(inZip, " "), strings.Join(inFolder, " ")})
		})
	}
}

func TestATableThatCannotBeFollowedIsRefusedByName(t *testing.T) {
	plain, first := checkpoint(t, "plain"), tree{inLog(0, "json"): add("a.parquet")}
	for _, c := range []struct {
		log  tree
		want string
	}{
		{first.with(tree{inLog(2, "json"): add("b.parquet")}), "lacks version 1"},
		{tree{inLog(1, "json"): add("b.parquet")}, "lacks version 0"},
		{tree{inLog(1, classic): plain, inLog(3, "json"): add("a.parquet")}, "lacks version 2"},
		{tree{inLog(1, part1): plain}, "no whole checkpoint"},
		{first.with(tree{"_delta_log/_last_checkpoint": `{"version":10}`}), "lacks version 1"},
		{first.with(tree{inLog(1, "crc"): "{}"}), "lacks version 1"},
		{first.with(tree{inLog(1, "json"): ""}), "damaged or cut short (the file is empty)"},
		{first.with(tree{inLog(1, "json"): `{"remove":{"pa`}), "damaged or cut short"},
		{tree{inLog(1, classic): plain[:len(plain)/2]}, "damaged or cut short (its footer is missing)"},
		{tree{inLog(1, classic): checkpoint(t, "files-only")}, "has no protocol"},
		{tree{inLog(0, "json"): add("e.parquet")}, "e.parquet, which is missing"},
		{tree{"t/" + inLog(1, classic): plain}, "t/b.parquet, which is missing"},
		{tree{inLog(1, classic): checkpoint(t, "version2")}, "_sidecars/files.parquet, which is missing"},
		{tree{inLog(1, classic): checkpoint(t, "vector")}, "uses a deletion vector"},
		{tree{inLog(1, classic): checkpoint(t, "mapped")}, "uses column mapping"},
		{tree{inLog(1, classic): checkpoint(t, "partitioned")}, `a partition column that no folder is named for ("product")`},
		{first.with(tree{inLog(1, "json"): `{"metaData":{"configuration":{"delta.columnMapping.mode":"id"}}}`}), "uses column mapping"},
		{first.with(tree{inLog(1, "json"): needing(`"catalogManaged"`)}), `the reader feature "catalogManaged"`},
		{first.with(tree{inLog(1, "json"): `{"protocol":{"minReaderVersion":4}}`}), "version 4 of the reader protocol"},
		{tree{inLog(0, "json"): add("s3://bucket/a.parquet")}, "a file outside its folder"},
		{first.with(tree{inLog(1, "json"): remove("a.parquet")}), "none of these data files is in the table now"},
		{tree{"metadata/00001-9f.metadata.json": "{}", "metadata/0-m0.avro": "Obj\x01"}, "an Apache Iceberg table"},
		{tree{".hoodie/hoodie.properties": ""}, "an Apache Hudi table"},
	} {
		t.Run(c.want, func(t *testing.T) {
			_, err := dataFiles.with(c.log).feedsInZip(t)
			testkit.Refused(t, err, c.want)
			_, err = dataFiles.with(c.log).feedsInFolder(t, ".")
			testkit.Refused(t, err, c.want)
		})
	}
}

func TestIcebergsMetadataIsKnownByItself(t *testing.T) {
	_, err := Open(t.Context(), Source{"v1.json", testkit.Write(t, "v1.json", `{"format-version": 2, "table-uuid": "9f", "location": "s3://bucket/options"}`)}, true)
	testkit.Refused(t, err, "v1.json: this is an Apache Iceberg table")
}

func TestAPartitionIsReadByItsTablesLog(t *testing.T) {
	table := tree{
		"t/" + inLog(0, "json"):       add("day=1/side=C/old.parquet") + add("day=2/side=C/not-fetched.parquet"),
		"t/" + inLog(1, "json"):       remove("day=1/side=C/old.parquet") + add("day=1/side=C/new.parquet"),
		"t/day=1/side=C/old.parquet":  "PAR1",
		"t/day=1/side=C/new.parquet":  "PAR1",
		"t/day=2/side=C/lost.parquet": "PAR1",
	}
	for _, folder := range []string{"t/day=1", "t/day=1/side=C/"} {
		feeds, err := table.feedsInFolder(t, folder)
		testkit.Must(t, err)
		testkit.Equal(t, []string{"t/day=1/side=C/new.parquet"}, feeds)
	}
	_, err := table.feedsInFolder(t, "t/day=2")
	testkit.Refused(t, err, "not-fetched.parquet, which is missing")
}

func TestADeltaFileNamedByItselfMustBeInTheTable(t *testing.T) {
	table := tree{
		inLog(0, "json"): add("old.parquet") + add("day=1/old.parquet"),
		inLog(1, "json"): remove("old.parquet") + remove("day=1/old.parquet") + add("day=1/new.parquet"),
		"old.parquet":    "", "day=1/old.parquet": "", "day=1/new.parquet": "", "notes.csv": "",
	}
	for _, name := range []string{"old.parquet", "day=1/old.parquet"} {
		_, err := table.feedsInFolder(t, name)
		testkit.Refused(t, err, name, "not in the table now")
	}
	for _, name := range []string{"day=1/new.parquet", "notes.csv"} {
		feeds, err := table.feedsInFolder(t, name)
		testkit.Must(t, err)
		testkit.Equal(t, []string{name}, feeds)
	}
}
