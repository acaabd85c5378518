package xlsx

import (
	"bytes"
	"cmp"
	"errors"
	"io"
	"slices"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/text/lazy"
)

// cellRange is a rectangle of cells, with its edges inside. Columns count from 0.
type cellRange struct {
	Top, Bottom int32
	Left, Right int
}

// rangeBetween reads two corners, such as A1 and C9.
func rangeBetween(first, last []byte) (r cellRange, valid bool) {
	left, top := place(first)
	right, bottom := place(last)
	valid = left >= 0 && top > 0 && right >= left && right < maxColumns && bottom >= top
	return cellRange{int32(top), int32(bottom), left, right}, valid
}

var mergeTag = lazy.Regexp(`^<(?:\w+:)?mergeCell\s[^>]*?ref\s*=\s*["'](\w+):(\w+)`)

// Merges returns the merged cells, from the top. Only the top left cell of each
// stores their value. A sheet lists them after its rows, so they are searched for
// without parsing those.
func (s *worksheet) Merges() ([]cellRange, error) {
	if s.merges != nil {
		return s.merges, nil
	}
	merges := []cellRange{}
	err := s.book.read(s.part, func(r io.Reader) error {
		var buffer bytes.Buffer
		for {
			_, err := io.CopyN(&buffer, r, 64<<10)
			if err != nil && !errors.Is(err, io.EOF) {
				return err
			}
			whole := buffer.Len()
			if last := bytes.LastIndexByte(buffer.Bytes(), '<'); err == nil && last >= 0 && whole-last < format.MaxLine {
				whole = last
			}
			merges = appendMerges(merges, buffer.Next(whole))
			if err != nil { // That was the end.
				return nil
			}
		}
	})
	if err == nil {
		slices.SortStableFunc(merges, func(a, b cellRange) int { return cmp.Compare(a.Top, b.Top) })
		s.merges = merges
	}
	return merges, err
}

func appendMerges(merges []cellRange, text []byte) []cellRange {
	for {
		at := bytes.Index(text, []byte("mergeCell"))
		if at < 0 {
			return merges
		}
		if start := bytes.LastIndexByte(text[:at], '<'); start >= 0 {
			if corners := mergeTag().FindSubmatch(text[start:min(len(text), at+100)]); corners != nil {
				if merge, valid := rangeBetween(corners[1], corners[2]); valid {
					merges = append(merges, merge)
				}
			}
		}
		text = text[at+1:]
	}
}

// filler copies each merged value to the cells that show it.
type filler struct {
	waiting []cellRange
	active  []mergedValue
}

type mergedValue struct {
	cellRange
	value    []byte
	unstored bool
}

// apply leaves a title or footer that runs across the sheet in its one cell.
func (f *filler) apply(r *sheetRow) {
	if len(f.waiting)+len(f.active) == 0 {
		return
	}
	f.active = slices.DeleteFunc(f.active, func(m mergedValue) bool { return m.Bottom < r.Number })
	for ; len(f.waiting) > 0 && f.waiting[0].Top <= r.Number; f.waiting = f.waiting[1:] {
		if m := f.waiting[0]; m.Top == r.Number && len(r.cell(m.Left)) > 0 && len(f.active) < maxColumns {
			f.active = append(f.active, mergedValue{m, bytes.Clone(r.Cells[m.Left]), slices.Contains(r.unstored, m.Left)})
		}
	}
	values := 0
	for _, cell := range r.Cells {
		values += min(len(cell), 1)
	}
	for _, m := range f.active {
		if values == 1 && m.Top == r.Number {
			m.Right = m.Left
		}
		for column := m.Left; column <= m.Right; column++ {
			if len(r.cell(column)) > 0 {
				continue
			}
			r.set(column, m.value)
			if m.unstored {
				r.unstored = append(r.unstored, column)
			}
		}
	}
}
