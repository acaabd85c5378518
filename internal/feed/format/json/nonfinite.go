package json

import (
	"bufio"
	"bytes"
	"io"
)

// nonFiniteWords are what Python writes, though JSON forbids them. NaN is its
// blank. An infinity becomes text, so that it is never taken for a number.
var nonFiniteWords = [...]struct{ bare, valid string }{{"NaN", "null"}, {"Infinity", `"Infinity"`}, {"-Infinity", `"-Infinity"`}}

// withoutNonFinite makes such words valid JSON wherever they stand outside strings.
func withoutNonFinite(r io.Reader) io.Reader { return &nonFiniteFilter{source: bufio.NewReader(r)} }

// replaceNonFinite does the same for a text in memory.
func replaceNonFinite(text []byte) []byte {
	if !bytes.Contains(text, []byte("NaN")) && !bytes.Contains(text, []byte("Infinity")) {
		return text
	}
	valid, _ := io.ReadAll(withoutNonFinite(bytes.NewReader(text))) // Memory does not fail.
	return valid
}

type nonFiniteFilter struct {
	source            *bufio.Reader
	pending           string
	inString, escaped bool
}

func (f *nonFiniteFilter) Read(p []byte) (n int, err error) {
	for ; n < len(p); n++ {
		if f.pending != "" {
			p[n], f.pending = f.pending[0], f.pending[1:]
			continue
		}
		if p[n], err = f.source.ReadByte(); err != nil {
			break
		}
		switch c := p[n]; {
		case f.escaped:
			f.escaped = false
		case c == '"':
			f.inString = !f.inString
		case f.inString:
			f.escaped = c == '\\'
		case c == 'N' || c == 'I' || c == '-':
			for _, word := range nonFiniteWords {
				if word.bare[0] != c {
					continue
				}
				// A read error comes back with the next read.
				if rest, _ := f.source.Peek(len(word.bare) - 1); string(rest) == word.bare[1:] {
					_, _ = f.source.Discard(len(rest))
					p[n], f.pending = word.valid[0], word.valid[1:]
				}
			}
		}
	}
	return n, err
}
