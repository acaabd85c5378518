package csv

import (
	"bytes"
	"slices"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/format/header"
	"rulecheck/internal/text/lazy"
)

var delimiterNames = map[byte]string{';': "semicolons", '\t': "tabs", '|': "pipes"}

var separatorLine = lazy.Regexp(`^"?sep=(.)"?\r?\n`)

// heading is a file's header, and how its cells are separated.
type heading struct {
	header.Header
	delimiter byte
	end       int // the offset after it
}

func (h heading) notes() []string {
	if name, unusual := delimiterNames[h.delimiter]; unusual {
		return append([]string{"cells are separated by " + name}, h.Notes()...)
	}
	return h.Notes()
}

// findHeader tries each delimiter on the first rows of a file.
func findHeader(head []byte, o format.Options) (heading, error) {
	delimiters := []byte(",;\t|")
	if o.Delimiter != 0 {
		delimiters = []byte{o.Delimiter}
	} else if hint := separatorLine().FindSubmatch(head); hint != nil && hint[1][0] != '"' {
		delimiters = hint[1][:1]
	}
	if !bytes.HasSuffix(head, []byte{'\n'}) {
		head = append(slices.Clip(head), '\n')
	}
	var best heading
	var bestErr error
	for i, delimiter := range delimiters {
		if i > 0 && bytes.IndexByte(head, delimiter) < 0 {
			continue
		}
		var rows [][]string
		var ends []int
		for at := 0; at < len(head) && len(rows) < 2*header.Reach; {
			cells, length, _ := splitRow(head[at:], delimiter)
			at += length
			rows, ends = append(rows, cells), append(ends, at)
		}
		chosen, index, err := header.Choose(rows, o)
		h := heading{Header: chosen, delimiter: delimiter}
		if index >= 0 {
			h.end = ends[index]
		}
		h.NextLine = int32(bytes.Count(head[:h.end], []byte{'\n'})) + 1
		h.Names = fitWidth(h.Names, rows[index+1:])
		if best.Names == nil || h.Known > best.Known || h.Known == best.Known && len(h.Names) > len(best.Names) {
			best, bestErr = h, err
		}
	}
	if len(best.Names) > format.MaxColumns {
		return best, format.AtLine(best.NextLine-1, format.ErrColumns)
	}
	return best, bestErr
}

// fitWidth allows for a trailing delimiter that only the header has, or that
// all but the header have.
func fitWidth(names []string, rows [][]string) []string {
	padded, bare, total := 0, 0, 0
	for _, row := range rows {
		if header.Filled(row) < 2 {
			continue
		}
		total++
		if len(row) == len(names)+1 && row[len(names)] == "" {
			padded++
		} else if len(row) == len(names)-1 && names[len(row)] == "" {
			bare++
		}
	}
	switch {
	case total > 1 && padded*10 >= total*9:
		return append(names, "")
	case bare*2 > total:
		return names[:len(names)-1]
	}
	return names
}
