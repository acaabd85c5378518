package detect

import (
	"archive/tar"
	"bytes"
	"testing"

	"rulecheck/internal/feed/format/formattest"
	"rulecheck/internal/testkit"
)

// fuzzFile wants no panic, the same rows on each pass, and lines in order.
func fuzzFile(f *testing.F, seeds ...string) {
	for _, seed := range seeds {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		file, err := Open(t.Context(), "test", testkit.Write(t, "test", string(data)), formattest.AnyHeader)
		if err != nil {
			return
		}
		defer file.Close()
		for _, table := range file.Tables {
			formattest.ReadsTwiceAlike(t, table)
		}
	})
}

func FuzzAnyFile(f *testing.F) {
	var b bytes.Buffer
	archive := tar.NewWriter(&b)
	for _, file := range [][2]string{{"a.csv", "h1,h2\n1,2\n"}, {"_delta_log/00000000000000000000.json", `{"add":{"path":"a.csv"}}`}} {
		testkit.Must(f, archive.WriteHeader(&tar.Header{Name: file[0], Size: int64(len(file[1]))}))
		_, err := archive.Write([]byte(file[1]))
		testkit.Must(f, err)
	}
	testkit.Must(f, archive.Close())
	fuzzFile(f, b.String(), "sep=;\nh1;h2\r1;2\r", "\xff\xfeh\x001\x00\t\x00h\x002\x00\n\x00")
}
