package source

import (
	"errors"
	"fmt"
	"strings"

	"github.com/klauspost/compress/zstd"
)

// damageError says that a container's own structure is broken.
type damageError struct {
	kind string
	err  error
}

func (e damageError) Unwrap() error { return e.err }
func (e damageError) Error() string {
	return fmt.Sprintf("the %s data is damaged or cut short (%v); fetch the file again", e.kind, e.err)
}

// Damaged blames err on data of some kind, unless it has a cause already.
func Damaged(kind string, err error) error {
	if outer, ok := errors.AsType[damageError](err); ok {
		return outer
	}
	for _, cause := range []error{errExpansion, errXZFilter} {
		if errors.Is(err, cause) {
			return cause
		}
	}
	if errors.Is(err, zstd.ErrWindowSizeExceeded) {
		return fmt.Errorf("the zstd data needs a window over the limit of %d MiB; unpack it first", maxZstdWindow>>20)
	}
	if kind == "xz" && strings.Contains(err.Error(), "unsupported filter") { // The library exports no such error.
		return errXZFilter
	}
	return damageError{kind, err}
}
