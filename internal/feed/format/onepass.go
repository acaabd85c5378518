package format

import (
	"context"
	"errors"
	"sync/atomic"
)

// StartPieces is how much of a file is taken to show all its keys, under a KeyGuess.
const StartPieces = 4

// ErrUnforeseen means that a file goes on otherwise than it starts.
var ErrUnforeseen = errors.New("the file changed while it was being read; wait until it is complete")

// KeyGuess lets a table whose records name their values take its columns from
// the start of the file, and not from a pass of its own. A record with a new key
// is then an error. A nil KeyGuess allows nothing.
type KeyGuess struct{ made atomic.Bool }

// Make records that a table's columns are a guess. It reports false, and records
// nothing, if guessing is not allowed.
func (g *KeyGuess) Make() (allowed bool) {
	if g == nil {
		return false
	}
	g.made.Store(true)
	return true
}

// InOnePass calls run, which must read whole each table that it opens with the
// guess. If run fails after a guess was made, it is called again with none.
func InOnePass[T any](ctx context.Context, run func(*KeyGuess) (T, error)) (T, error) {
	guess := &KeyGuess{}
	result, err := run(guess)
	if err != nil && guess.made.Load() && ctx.Err() == nil {
		return run(nil)
	}
	return result, err
}
