package format

import (
	"context"
	"errors"
	"sync/atomic"
)

// StartPieces is how much of a file is taken to show all its keys, under InOnePass.
const StartPieces = 4

// ErrUnforeseen means that a file goes on otherwise than it starts.
var ErrUnforeseen = errors.New("the file changed while it was being read; wait until it is complete")

type guessKey struct{}

// InOnePass calls run, which must read whole each table that it opens. Tables
// whose records name their values then take their columns from the start of
// the file, not from a pass of their own. A record with a new key is an error;
// if run fails after such a guess, it is called again with no guessing.
func InOnePass[T any](ctx context.Context, run func(context.Context) (T, error)) (T, error) {
	var guessed atomic.Bool
	result, err := run(context.WithValue(ctx, guessKey{}, &guessed))
	if err != nil && guessed.Load() && ctx.Err() == nil {
		return run(ctx)
	}
	return result, err
}

// MayGuess reports whether the start of a file may stand for the whole, and if
// so records that it does.
func MayGuess(ctx context.Context) bool {
	guessed, ok := ctx.Value(guessKey{}).(*atomic.Bool)
	if ok {
		guessed.Store(true)
	}
	return ok
}
