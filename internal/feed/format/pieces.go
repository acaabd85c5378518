package format

import (
	"bytes"
	"context"
	"errors"
	"io"
	"slices"
	"sync"

	"rulecheck/internal/feed/source"
)

// cellSlack is the room that is left after a piece's text or a packed cell, so
// that a short cell can be looked up as two whole words, even at the end.
const cellSlack = 16

// Piece is a run of whole records of a text that can be cut without parsing it.
type Piece struct {
	Data  []byte
	Index int
	Line  int32 // of its first byte
	Lines int32 // how many line feeds it holds
	Last  bool
}

var pieceMemory = sync.Pool{New: func() any {
	memory := make([]byte, 0, blockSize+4096)
	return &memory
}}

func newPiece(index int, line int32, start []byte) Piece {
	memory := *pieceMemory.Get().(*[]byte)
	return Piece{Data: append(memory[:0], start...), Index: index, Line: line}
}

// Release gives the piece's memory back. Nothing of it may be used afterwards.
func (p Piece) Release() {
	memory := p.Data
	pieceMemory.Put(&memory)
}

// EachLine calls use with every line, less its line end, and tells it whether
// the line had one.
func (p Piece) EachLine(use func(number int32, line []byte, terminated bool) error) error {
	for rest, number := p.Data, p.Line; len(rest) > 0; number++ {
		line, terminated := rest, false
		if end := bytes.IndexByte(rest, '\n'); end < 0 {
			rest = nil
		} else {
			line, rest, terminated = rest[:end], rest[end+1:], true
		}
		for len(line) > 0 && line[len(line)-1] == '\r' {
			line = line[:len(line)-1]
		}
		if err := use(number, line, terminated); err != nil {
			return err
		}
	}
	return nil
}

// Pieces is a stream that is read a piece at a time.
type Pieces struct {
	source.Stream
	// LastEnd finds the end of the last whole record in part of the stream. While
	// it returns 0, it is given more to look at.
	LastEnd func(data []byte) int

	// The first piece starts after so many bytes, which hold so many lines.
	SkipBytes int
	SkipLines int32
}

// LastLineEnd is the LastEnd of a text whose records are lines.
func LastLineEnd(data []byte) int { return bytes.LastIndexByte(data, '\n') + 1 }

// Each calls use with each piece, which is use's to release.
func (ps Pieces) Each(ctx context.Context, use func(Piece) error) error {
	return ps.Read(func(r io.Reader) error {
		if _, err := io.CopyN(io.Discard, r, int64(ps.SkipBytes)); err != nil && !errors.Is(err, io.EOF) {
			return err
		}
		for p := newPiece(0, ps.SkipLines+1, nil); ; {
			end, err := ps.readRecords(r, &p)
			if err != nil {
				return err
			}
			rest := p.Data[end:]
			p.Data = p.Data[:end]
			p.Lines = countLines(p.Data)
			switch {
			case p.Line > MaxPosition-p.Lines:
				return ErrRows
			case ctx.Err() != nil:
				return ctx.Err()
			case p.Last:
				return use(p)
			}
			next := newPiece(p.Index+1, p.Line+p.Lines, rest)
			if err := use(p); err != nil {
				return err
			}
			p = next
		}
	})
}

// readRecords adds to a piece until it holds a whole record, and returns the end
// of the last.
func (ps Pieces) readRecords(r io.Reader, p *Piece) (end int, err error) {
	for end == 0 {
		held := len(p.Data)
		more := max(blockSize-held, blockSize/2)
		p.Data = slices.Grow(p.Data, more+1+cellSlack)
		n, err := fill(r, p.Data[held:held+more])
		p.Data, p.Last = p.Data[:held+n], errors.Is(err, io.EOF)
		switch {
		case err != nil && !p.Last:
			return 0, AtLine(p.Line+countLines(p.Data), err)
		case len(p.Data) > MaxLine && ps.LastEnd(p.Data[:MaxLine+1]) == 0:
			return 0, AtLine(p.Line, ErrLongLine)
		case p.Last:
			return len(p.Data), nil
		}
		end = ps.LastEnd(p.Data)
	}
	return end, nil
}

func countLines(data []byte) int32 { return int32(bytes.Count(data, []byte{'\n'})) }

// fill is io.ReadFull, except that a reader's own ErrUnexpectedEOF, which
// means a cut stream, is not confused with a short last piece.
func fill(r io.Reader, buffer []byte) (n int, err error) {
	for n < len(buffer) && err == nil {
		var m int
		m, err = r.Read(buffer[n:])
		n += m
	}
	return n, err
}
