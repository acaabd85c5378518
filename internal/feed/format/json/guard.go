package json

import (
	"io"

	"rulecheck/internal/feed/format"
)

// tokenGuard stops a parser from buffering one huge value. The parser's
// caller resets pending after each token.
type tokenGuard struct {
	source  io.Reader
	pending int
}

func (g *tokenGuard) Read(p []byte) (int, error) {
	const chunk = 32 << 10
	if g.pending > format.MaxLine+chunk {
		return 0, format.ErrLongLine
	}
	n, err := g.source.Read(p[:min(len(p), chunk)])
	g.pending += n
	return n, err
}
