package source

import (
	"bufio"
	"bytes"
	"errors"
	"io"

	"github.com/ulikunitz/xz"
)

var errXZFilter = errors.New("the xz data uses a filter that rulecheck does not read; unpack it first")

func openXZ(r io.Reader) (io.ReadCloser, error) {
	packed := &xzEnd{source: r}
	plain, err := xz.NewReader(bufio.NewReader(packed))
	return io.NopCloser(&wholeXZ{plain, packed}), err
}

// xzEnd keeps the last two bytes that are not padding.
type xzEnd struct {
	source io.Reader
	last   [2]byte
}

func (e *xzEnd) Read(p []byte) (int, error) {
	n, err := e.source.Read(p)
	read := bytes.TrimRight(p[:n], "\x00")
	for _, c := range read[max(len(read)-2, 0):] {
		e.last = [2]byte{e.last[1], c}
	}
	return n, err
}

// wholeXZ insists on the footer, since the library takes a cut between blocks
// for the end.
type wholeXZ struct {
	plain  io.Reader
	packed *xzEnd
}

func (w *wholeXZ) Read(p []byte) (int, error) {
	n, err := w.plain.Read(p)
	if errors.Is(err, io.EOF) && string(w.packed.last[:]) != "YZ" {
		err = io.ErrUnexpectedEOF
	}
	return n, err
}
