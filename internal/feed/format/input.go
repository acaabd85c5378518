package format

import "rulecheck/internal/feed/source"

// HeadSize is how much of a file is looked at to recognise it.
const HeadSize = 64 << 10

// Options say how to find a table.
type Options struct {
	// Score rates names as a header: how many mean something, and whether they
	// are enough to identify a contract.
	Score     func(names []string) (known int, enough bool)
	Sheet     string    // the only sheet to read, if not empty
	NoHash    bool      // the file's SHA-256 will not be asked for
	Delimiter byte      // found from the header if zero
	KeyGuess  *KeyGuess // see InOnePass
}

// Knows reports whether a column's name means something.
func (o Options) Knows(name string) bool {
	known, _ := o.Score([]string{name})
	return known > 0
}

// Identifies reports whether some names are enough to identify a contract.
func (o Options) Identifies(names []string) bool {
	_, enough := o.Score(names)
	return enough
}

// Input is a stream on its way to a format.
type Input struct {
	source.Stream
	Options
	Start []byte // the first bytes; of text, once its encoding is settled
	Lead  []byte // the same, less white space
}

// Found is what a format finds in one stream. A table's Name is what follows
// the stream's.
type Found struct {
	Tables []*Table
	Passed []*Table // those left out for want of a header
	Notes  []string // about the stream as a whole
}
