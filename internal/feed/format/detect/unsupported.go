package detect

import (
	"bytes"
	"errors"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/text/lazy"
)

const (
	export     = "export it as CSV or Parquet"
	unpackIt   = "unpack it first"
	askForData = "ask the vendor for the data as CSV"
	decrypt    = "decrypt it first"
)

// unsupported are the kinds of file that may be whole, but are not read. One is
// known by its mark at an offset, or by a part inside its zip.
var unsupported = []struct {
	offset       int
	mark, part   string
	what, remedy string
}{
	{mark: "\xd0\xcf\x11\xe0", what: "an old or password-protected Excel workbook (.xls)", remedy: format.SaveAsXLSX},
	{part: "xl/workbook.bin", what: "a binary Excel workbook (.xlsb)", remedy: format.SaveAsXLSX},
	{part: "mimetype", what: "an OpenDocument file (.ods)", remedy: format.SaveAsXLSX},
	{part: "index/document.iwa", what: "an Apple Numbers or Pages file", remedy: format.SaveAsXLSX},
	{part: "word/document.xml", what: "a Word document", remedy: askForData},
	{part: "ppt/presentation.xml", what: "a PowerPoint presentation", remedy: askForData},
	{mark: "%PDF-", what: "a PDF document", remedy: askForData},
	{mark: `{\rtf`, what: "an RTF document", remedy: askForData},
	{mark: "\x89PNG", what: "a PNG image", remedy: askForData},
	{mark: "\xff\xd8\xff", what: "a JPEG image", remedy: askForData},
	{mark: "7z\xbc\xaf\x27\x1c", what: "a 7z archive", remedy: unpackIt},
	{mark: "Rar!\x1a\x07", what: "a RAR archive", remedy: unpackIt},
	{mark: "PK\x07\x08", what: "one piece of a split zip archive", remedy: unpackIt},
	{mark: "\x04\x22\x4d\x18", what: "LZ4 data", remedy: unpackIt},
	{mark: "\xff\x06\x00\x00sNaPpY", what: "Snappy data", remedy: unpackIt},
	{mark: "\x1f\x9d", what: "Unix compress data (.Z)", remedy: unpackIt},
	{mark: "LZIP\x01", what: "lzip data", remedy: unpackIt},
	{mark: "\x5d\x00\x00", what: "LZMA data", remedy: unpackIt},
	{mark: "Obj\x01", what: "an Avro file", remedy: export},
	{mark: "ARROW1", what: "an Arrow or Feather file", remedy: export},
	{mark: "FEA1", what: "a Feather file", remedy: export},
	{mark: "\xff\xff\xff\xff", what: "an Arrow stream", remedy: export},
	{mark: "ORC\n", what: "an ORC file", remedy: export},
	{mark: "ORC\x11", what: "an ORC file", remedy: export},
	{mark: "SQLite format 3\x00", what: "a SQLite database", remedy: export},
	{offset: 8, mark: "DUCK\x40", what: "a DuckDB database", remedy: export},
	{offset: 4, mark: "Standard Jet DB", what: "an Access database", remedy: export},
	{offset: 4, mark: "Standard ACE DB", what: "an Access database", remedy: export},
	{mark: "\x89HDF\r\n", what: "an HDF5 file", remedy: export},
	{mark: "\x93NUMPY", what: "a NumPy array", remedy: export},
	{mark: "\x80\x04\x95", what: "a Python pickle", remedy: export},
	{mark: "\x80\x05\x95", what: "a Python pickle", remedy: export},
	{mark: "X\n\x00\x00\x00", what: "an R data file", remedy: export},
	{mark: "\xff\xfe\x00\x00", what: "UTF-32 text", remedy: "save it as UTF-8"},
	{mark: "\x00\x00\xfe\xff", what: "UTF-32 text", remedy: "save it as UTF-8"},
	{mark: "PARE", what: "an encrypted Parquet file", remedy: decrypt},
	{mark: "-----BEGIN PGP MESSAGE", what: "a PGP message", remedy: decrypt},
	{mark: "age-encryption.org/", what: "an encrypted file", remedy: decrypt},
	{mark: "version https://git-lfs", what: "a Git LFS pointer", remedy: `fetch the file itself with "git lfs pull"`},
}

var capitals = lazy.Regexp(`^[A-Z0-9\n]+$`)

var errBinary = errors.New("the file is not text, a workbook, Parquet, DBN or an archive that rulecheck reads; " + export)

// whyUnsupported returns nil for a file that is not known to be unsupported.
func whyUnsupported(in format.Input) error {
	for _, u := range unsupported {
		_, hasPart := in.Parts[u.part]
		hasMark := u.mark != "" && len(in.Start) > u.offset && bytes.HasPrefix(in.Start[u.offset:], []byte(u.mark))
		// A mark of capitals alone could start a header, such as PARENT.
		if hasPart || hasMark && (!capitals().MatchString(u.mark) || isBinary(in)) {
			return format.NotRead(u.what, u.remedy)
		}
	}
	return nil
}

// isBinary counts control characters, which are a tenth of random bytes. Zeros
// at the end are padding.
func isBinary(in format.Input) bool {
	head := bytes.TrimRight(in.Start, "\x00\x1a")
	controls := 0
	for _, c := range head {
		if c < ' ' && (c < '\t' || c > '\r') {
			controls++
		}
	}
	return len(head) == 0 || controls > 1+len(head)/25
}

// spanStart matches a SPAN file in XML, or one of fixed width by its header
// record or by a record of a product, a series or a risk array.
var spanStart = lazy.Regexp(`<spanFile\b|^0 [A-Z][A-Z ]{5}\d{8}[SI]|(?m:^)([BP] [A-Z]{3}.{10}|8[1-4][A-Z]{3}.{20})(FUT|PHY|CMB|OO[FPC])`)

var errSPAN = format.NotRead("a SPAN risk parameter file", "export its options as CSV, with the columns product, contract_month, put_call, strike and expiry")

func isSPAN(in format.Input) bool { return spanStart().Match(in.Lead[:min(len(in.Lead), 2048)]) }
