package check_test

import (
	"archive/tar"
	"bytes"
	"encoding/base64"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/ulikunitz/xz"

	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/testkit"
	"rulecheck/reports"
)

// bzipped is a header and the row "5M,2012-07,2012-06-30". Go has no writer of bzip2.
const bzipped = "QlpoOTFBWSZTWWaxJ+YAABTfgAAQAAZ7gAACAACuY9ZgIABQpo0AaAABqhtI9T0ygA8SSSz9IGXIWBhQoopBkfOOXpWOyGj+yxnFRIiUuLuSKcKEgzWJPzA="

func xzed(t *testing.T, text string) string {
	return squeeze(t, text, func(w io.Writer) io.WriteCloser {
		packer, err := xz.WriterConfig{DictCap: 1 << 12}.NewWriter(w)
		testkit.Must(t, err)
		return packer
	})
}

// tarred makes a link of a text that starts with "->".
func tarred(t testing.TB, namesAndTexts ...string) string {
	var b bytes.Buffer
	archive := tar.NewWriter(&b)
	for i := 0; i < len(namesAndTexts); i += 2 {
		name, text := namesAndTexts[i], namesAndTexts[i+1]
		h := &tar.Header{Name: name, Size: int64(len(text))}
		if target, isLink := strings.CutPrefix(text, "->"); isLink {
			h, text = &tar.Header{Name: name, Typeflag: tar.TypeSymlink, Linkname: target}, ""
		}
		testkit.Must(t, archive.WriteHeader(h))
		_, err := io.WriteString(archive, text)
		testkit.Must(t, err)
	}
	testkit.Must(t, archive.Close())
	return b.String()
}

// inFolder starts a check of a folder, found as the command finds it.
func inFolder(t *testing.T, namesAndTexts ...string) (*run, error) {
	root := t.TempDir()
	for i := 0; i < len(namesAndTexts); i += 2 {
		path := filepath.Join(root, namesAndTexts[i])
		testkit.Must(t, os.MkdirAll(filepath.Dir(path), 0o700))
		testkit.Must(t, os.WriteFile(path, []byte(namesAndTexts[i+1]), 0o600))
	}
	r, finder := newRun(t), &source.Finder{}
	sources, err := finder.Find(t.Context(), root)
	for _, s := range sources {
		r.path(profile.Listing, s.Path)
	}
	r.LeftOut = finder.LeftOut
	return r, err
}

// remarks is all that a report says it inferred or left out.
func remarks(r *reports.Report) string {
	var all []string
	for _, in := range r.Inputs {
		all = append(all, in.Inferred...)
	}
	return strings.Join(all, "\n")
}

func TestBzip2(t *testing.T) {
	data, err := base64.StdEncoding.DecodeString(bzipped)
	testkit.Must(t, err)
	testkit.Contains(t, remarks(of(t, string(data)).finds(counts{"expiry-wrong": 1})), "unpacked from bzip2")
	for length := 10; length < len(data); length++ {
		of(t, string(data[:length])).refused("damaged or cut short")
	}
}

func TestAnXZCutAnywhereIsRefused(t *testing.T) {
	packed := xzed(t, whole)
	for length := 6; length < len(packed); length++ {
		of(t, packed[:length]).refused("xz data is damaged or cut short")
	}
	of(t, xzed(t, side(whole, "C"))+"\x00\x00\x00\x00"+xzed(t, side(whole, "P")[len(header):])).finds(counts{})
}

func TestEveryMemberOfATarIsUsedOrNamed(t *testing.T) {
	long := strings.Repeat("folder/", 20) + "puts.csv"
	r := of(t, gzipped(t, tarred(t, "./calls.csv", side(flawed, "P"), "./._calls.csv", "\x00\x05", "latest", "->calls.csv",
		long, side(flawed, "P"), "./calls.csv", side(flawed, "C")))).report()
	testkit.Equal(t, flawedFindings, essence(r))
	testkit.Equal(t, []any{"feed.csv/calls.csv", 2, 41}, []any{r.Findings[0].File, r.Findings[0].Line, r.Inputs[0].Rows})
	testkit.Contains(t, remarks(r), "._calls.csv is not a feed", "latest is a link", "calls.csv occurs twice", "unpacked from tar")
}

func TestATarThatIsCutOrJoinedIsRefused(t *testing.T) {
	archive := tarred(t, "a.csv", whole, "b.csv", strings.ReplaceAll(whole, "5M", "5N"))
	for length := 512; length < len(archive)-512; length += 256 {
		of(t, archive[:length]).refused("tar data is damaged or cut short")
	}
	of(t, archive+archive).refused("more data follows")
}

func TestTheLimitOnNestedArchivesIsStated(t *testing.T) {
	four := zipped(t, "a", gzipped(t, tarred(t, "b", xzed(t, whole))))
	of(t, four).finds(counts{})
	of(t, gzipped(t, four)).refused("limit of 4 layers")
}

func TestHousekeepingAndEmptyPartsAreNamedAndLeftOut(t *testing.T) {
	files := []string{
		"t/_SUCCESS", "", "t/_committed_123", "{}", "t/.part-00000.csv.crc", "crc\x00", "t/_temporary/0/part-00009.csv", "half a row",
		"t/part-00000.csv", flawed, "t/part-00001.csv", "", "t/part-00002.csv", header, "t/part-00003.csv.gz", gzipped(t, ""),
		"t/part-00004.parquet", parquetFile(t, header), "t/symbology.csv", "raw_symbol,instrument_id,date\n5MN2,1,2012-06-14\n",
		"t/glbx-mdp3-20120616.definition.csv.zst", zstded(t, header),
	}
	folder, err := inFolder(t, files...)
	testkit.Must(t, err)
	for _, run := range []*run{folder, of(t, zipped(t, files...)), of(t, tarred(t, files...))} {
		r := run.report()
		testkit.Equal(t, flawedFindings, essence(r))
		testkit.Contains(t, remarks(r), "_SUCCESS", "_committed_123", ".crc", "_temporary", "symbology.csv")
		testkit.Equal(t, 5, strings.Count(remarks(r), "the part is empty"))
	}
	of(t, zipped(t, "2012-06-14.csv", whole, "2012-06-15.csv", "")).refused("2012-06-15.csv", "empty")
	of(t, zipped(t, "part-00000.csv", header)).neverPasses("a download of empty parts")
}

func TestADeltaTableHoldsOnlyWhatItsLogSays(t *testing.T) {
	commit := func(n int) string { return "_delta_log/" + strings.Repeat("0", 19) + strconv.Itoa(n) + ".json" }
	table := []string{
		commit(0), `{"metaData":{}}` + "\n" + `{"add":{"path":"old.parquet"}}`,
		commit(1), `{"add":{"path":"new%20day.parquet","deletionVector":null}}` + "\n" + `{"remove":{"path":"old.parquet"}}`,
		"old.parquet", parquetFile(t, whole), "aborted.parquet", parquetFile(t, whole), "new day.parquet", parquetFile(t, flawed),
	}
	folder, err := inFolder(t, table...)
	testkit.Must(t, err)
	for _, run := range []*run{folder, of(t, zipped(t, table...))} {
		r := run.report()
		testkit.Equal(t, flawedFindings, essence(r))
		testkit.Contains(t, remarks(r), "old.parquet", "aborted.parquet", "_delta_log")
	}
	_, err = inFolder(t, table[:8]...)
	testkit.Refused(t, err, "new day.parquet, which is missing")
	_, err = inFolder(t, append(table, commit(2), `{"add":{"path":"new%20day.parquet","deletionVector":{"cardinality":1}}}`)...)
	testkit.Refused(t, err, "deletion vector")
}

func TestAnUnsupportedFileIsNamedAndNotCalledDamaged(t *testing.T) {
	const rest = "\x00\x01\x02\x03 and so on"
	locked := []byte(zipped(t, "a.csv", whole))
	locked[bytes.Index(locked, []byte("PK\x01\x02"))+8] |= 1
	filtered, err := base64.StdEncoding.DecodeString("/Td6WFoAAAD/EtlBAgEEACEBFgANhjUfAQADYSxiCgAAARQEZ6ZFCQZynnoBAAAAAABZWg==") // by xz --x86
	testkit.Must(t, err)
	for what, text := range map[string]string{
		"uses a filter": string(filtered),
		".xls":          "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + rest, "PDF": "%PDF-1.7\n", "7z": "7z\xbc\xaf\x27\x1c" + rest, "RAR": "Rar!\x1a\x07\x01" + rest,
		"Avro": gzipped(t, "Obj\x01"+rest), "Arrow": "ARROW1" + rest, "SQLite": "SQLite format 3" + rest,
		".ods":  zipped(t, "mimetype", "application/vnd.oasis.opendocument.spreadsheet", "content.xml", "<a/>"),
		".xlsb": zipped(t, "[Content_Types].xml", "<Types/>", "xl/workbook.bin", rest), "Word": zipped(t, "[Content_Types].xml", "<Types/>", "word/document.xml", "<a/>"),
		"Excel 2003": `<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"/>`,
		"password":   string(locked), "version 4": "DBN\x04" + strings.Repeat("\x00", 40),
	} {
		_, err := of(t, text).Run(t.Context(), nil)
		testkit.Refused(t, err, what)
		if strings.Contains(err.Error(), "damaged") {
			t.Errorf("%s is called damaged: %v", what, err)
		}
	}
	of(t, "PARENT,product,contract_month,expiry\nx,5M,2012-07,2012-06-29\n").finds(counts{})
}

func TestBinaryIsNeverShownAsColumnNames(t *testing.T) {
	random := rand.NewChaCha8([32]byte{1})
	for size := 16; size < 100_000; size += size / 4 {
		noise := make([]byte, size)
		_, _ = random.Read(noise) // It never fails.
		of(t, "\x07"+string(noise)).refused("not text")
	}
}
