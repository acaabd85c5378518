package format

import "io"

// Guard stops a parser from buffering one huge value. It gives the parser whole
// chunks, and fails once too many have gone by without a token.
type Guard struct {
	Source  io.Reader
	Err     error // the last that it gave, so that it can be told from the parser's own
	pending int
}

// TokenRead tells the Guard that the parser has come to the end of a value.
func (g *Guard) TokenRead() { g.pending = 0 }

func (g *Guard) Read(p []byte) (n int, err error) {
	const chunk = 32 << 10
	if g.pending > MaxLine+chunk {
		g.Err = ErrLongLine
	} else {
		n, g.Err = fill(g.Source, p[:min(len(p), chunk)])
	}
	g.pending += n
	return n, g.Err
}
