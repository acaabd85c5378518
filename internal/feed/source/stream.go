package source

import (
	"bytes"
	"io"
	"slices"

	"rulecheck/internal/scratch"
)

// Stream is bytes that can be read from the start any number of times.
type Stream struct {
	Name     string   // the file's, then the member's path in each archive
	Wrappers []string // what was opened to reach the bytes, outermost first
	Magic    []byte   // the first bytes
	// Parts is set for a zip that is one document, such as a workbook. They go
	// by their paths, in lower case.
	Parts map[string]Stream

	file *File
	read func(use func(io.Reader) error) error
	seek func() (*io.SectionReader, error) // nil unless the bytes lie on disk as they are
}

// Bytes makes a stream of data.
func Bytes(name string, data []byte) Stream {
	file := &File{source: Source{Name: name}, size: int64(len(data)), noHash: true}
	s := Stream{Name: name, Magic: data[:min(len(data), magicSize)], file: file}
	return s.lyingIn(bytes.NewReader(data), 0, int64(len(data)))
}

// lyingIn returns the stream with its bytes at a place in r.
func (s Stream) lyingIn(r io.ReaderAt, offset, size int64) Stream {
	s.seek = func() (*io.SectionReader, error) { return io.NewSectionReader(r, offset, size), nil }
	s.read = func(use func(io.Reader) error) error { return use(io.NewSectionReader(r, offset, size)) }
	return s
}

// inside starts a stream that is reached by opening this one.
func (s Stream) inside(wrapper, path string) Stream {
	if path != "" {
		s.Name += "/" + path
	}
	return Stream{Name: s.Name, Wrappers: append(slices.Clip(s.Wrappers), wrapper), file: s.file}
}

// Read makes one pass over the bytes, or as many as use wants.
func (s Stream) Read(use func(io.Reader) error) error { return s.read(use) }

// Head returns up to size of the first bytes.
func (s Stream) Head(size int) (head []byte, err error) {
	err = s.read(func(r io.Reader) error {
		head, err = io.ReadAll(io.LimitReader(r, int64(size)))
		return err
	})
	return head, err
}

// Through returns the stream as seen through a filter.
func (s Stream) Through(filter func(io.Reader) io.Reader) Stream {
	read := s.read
	s.seek = nil
	s.read = func(use func(io.Reader) error) error {
		return read(func(r io.Reader) error { return use(filter(r)) })
	}
	return s
}

// Seekable gives the bytes in any order, from a temporary copy if need be,
// until the file is closed.
func (s Stream) Seekable() (*io.SectionReader, error) {
	if s.seek != nil {
		return s.seek()
	}
	file, err := scratch.File()
	if err != nil {
		return nil, err
	}
	s.file.cleanup = append(s.file.cleanup, func() {
		_ = file.Close() // It is about to be removed.
		scratch.Remove(file.Name())
	})
	var size int64
	err = s.read(func(r io.Reader) error {
		size, err = io.Copy(scratchWriter{file}, r)
		return err
	})
	return io.NewSectionReader(file, 0, size), err
}

// SetProgress says how far a reader has come that does not go through Read.
func (s Stream) SetProgress(done, total int64) {
	s.file.progress.Store(int64(float64(s.file.size) * float64(min(done, total)) / float64(max(total, 1))))
}

// OverExpanded reports whether so many bytes are more than the file may unpack to.
func (s Stream) OverExpanded(plain uint64) bool { return overExpanded(plain, uint64(s.file.size)) }
