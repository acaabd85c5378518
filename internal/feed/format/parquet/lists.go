package parquet

import (
	"errors"
	"io"

	"github.com/go-json-experiment/json/jsontext"

	"rulecheck/internal/text/textenc"
)

// parquetRecords writes a file's records as JSON, one to a line, so that lists
// and structs are read by the same rules as arrays and objects.
type parquetRecords struct {
	file     *File
	progress func(rows int64)

	group      int   // the next
	rows, left int64 // done in the file, and to do in the group
	leaves     []parquetEntries
	text       []byte
	unread     []byte
	err        error
}

// maxParquetRecord bounds the text of one record, with all its lists.
const maxParquetRecord = 256 << 20

var errParquetLists = errors.New("its lists do not fit together")

// parquetEntries is the place of the next entry in one column.
type parquetEntries struct {
	pages *Pages
	page  *Page // nil after the last
	at    int
}

func (r *parquetRecords) Read(p []byte) (int, error) {
	for len(r.unread) == 0 && r.err == nil {
		r.text = r.text[:0]
		for len(r.text) < len(p) && r.err == nil {
			r.record()
		}
		r.progress(r.rows)
		r.unread = r.text
	}
	if r.err != nil && !errors.Is(r.err, io.EOF) {
		return 0, parquetError(r.err)
	}
	n := copy(p, r.unread)
	if r.unread = r.unread[n:]; n == 0 {
		return 0, r.err
	}
	return n, nil
}

// record adds the next record to the text, or moves to the next row group.
func (r *parquetRecords) record() {
	if r.left > 0 {
		r.rows, r.left = r.rows+1, r.left-1
		r.content(r.file.Root)
		r.text = append(r.text, '\n')
		for i := range r.leaves {
			if e := &r.leaves[i]; e.repetition() != 0 || (e.page == nil) != (r.left == 0) {
				r.fail(errParquetLists)
			}
		}
		return
	}
	if r.group == len(r.file.GroupRows) {
		r.err = io.EOF
		return
	}
	r.left, r.leaves = r.file.GroupRows[r.group], make([]parquetEntries, len(r.file.Leaves))
	for i := 0; i < len(r.leaves) && r.left > 0 && r.err == nil; i++ {
		if r.leaves[i].pages, r.err = r.file.Pages(r.group, r.file.Leaves[i]); r.err == nil {
			r.turnPage(&r.leaves[i])
		}
	}
	r.group++
}

func (r *parquetRecords) fail(err error) {
	if r.err == nil {
		r.err = err
	}
}

func (r *parquetRecords) turnPage(e *parquetEntries) {
	if e.page != nil {
		e.page.Release()
	}
	page, err := e.pages.Next()
	if err == io.EOF { //nolint:errorlint // Only a bare EOF is a clean end.
		e.page = nil
		return
	}
	if err == nil {
		err = Load(page)
	}
	if e.page, e.at = page, 0; err != nil {
		e.page = nil
		r.fail(err)
	}
}

func (e *parquetEntries) repetition() int32 {
	if e.page == nil || e.page.Repetitions == nil {
		return 0
	}
	return e.page.Repetitions[e.at]
}

// take returns a column's next entry.
func (r *parquetRecords) take(leaf int) []byte {
	e := &r.leaves[leaf]
	if e.page == nil {
		r.fail(errParquetLists)
		return nil
	}
	text := e.page.Texts[e.page.IDs[e.at]]
	if e.at++; e.at == e.page.Entries {
		r.turnPage(e)
	}
	return text
}

// field writes a field by the levels of its first leaf.
func (r *parquetRecords) field(n *Node) {
	first := &r.leaves[n.First]
	if first.page != nil && first.page.Definitions != nil && first.page.Definitions[first.at] < n.Definition {
		for leaf := n.First; leaf < n.End; leaf++ {
			r.take(leaf)
		}
		if n.Repeated {
			r.text = append(r.text, "[]"...)
		} else {
			r.text = append(r.text, "null"...)
		}
		return
	}
	if !n.Repeated {
		r.content(n)
		return
	}
	r.text = append(r.text, '[')
	for r.content(n); first.repetition() == n.Repetition && r.err == nil; r.content(n) {
		for leaf := n.First; leaf < n.End; leaf++ {
			if r.leaves[leaf].repetition() != n.Repetition {
				r.fail(errParquetLists)
			}
		}
		if r.text = append(r.text, ','); len(r.text) > maxParquetRecord {
			r.fail(UnsupportedError{What: "a row whose lists take over 256 MiB"})
		}
	}
	r.text = append(r.text, ']')
}

func (r *parquetRecords) content(n *Node) {
	switch {
	case n.Wrapper:
		r.field(n.Children[0])
	case len(n.Children) == 0:
		r.quote(r.take(n.First))
	default:
		before := byte('{')
		for _, child := range n.Children {
			r.text, before = append(r.text, before), ','
			r.quote([]byte(child.Name))
			r.text = append(r.text, ':')
			r.field(child)
		}
		r.text = append(r.text, '}')
	}
}

func (r *parquetRecords) quote(text []byte) {
	quoted, err := jsontext.AppendQuote(r.text, text)
	if err != nil {
		quoted, _ = jsontext.AppendQuote(r.text, textenc.String(text)) // It fails only on bad UTF-8.
	}
	r.text = quoted
}
