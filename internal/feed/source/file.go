// Package source gives names and bytes: it finds files in folders, opens
// archives and compression, and settles the encoding of text. It knows nothing
// of tables.
package source

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"io"
	"io/fs"
	"os"
	"sync/atomic"
)

// File is an input on disk and what is in it.
type File struct {
	Streams []Stream // the file itself, or what it unpacks to
	Notes   []string // what was left out

	source   Source
	info     fs.FileInfo
	size     int64
	sum      string
	noHash   bool
	progress atomic.Int64
	cleanup  []func()
}

// Open unpacks a file as far as it goes. With noHash, its SHA-256 is not worked
// out. The caller closes it.
func Open(ctx context.Context, source Source, noHash bool) (*File, error) {
	info, err := os.Stat(source.Path)
	if err != nil {
		return nil, err
	}
	s := onDisk(source, info)
	s.file.noHash = noHash
	if err := s.file.unpack(ctx, s); err != nil {
		s.file.Close()
		return nil, err
	}
	return s.file, nil
}

func onDisk(source Source, info fs.FileInfo) Stream {
	f := &File{source: source, info: info, size: info.Size(), noHash: true}
	return Stream{Name: source.Name, file: f, read: f.read, seek: f.seek}
}

// Close removes temporary files.
func (f *File) Close() {
	for _, undo := range f.cleanup {
		undo()
	}
}

// Size returns the file's length in bytes.
func (f *File) Size() int64 { return f.size }

// Progress returns how far the current pass over the file has come, in bytes.
func (f *File) Progress() int64 { return f.progress.Load() }

// SHA256 returns the file's hash. It costs nothing once a pass has read it
// all, and is empty if the file was opened without.
func (f *File) SHA256() (string, error) {
	if f.sum != "" || f.noHash {
		return f.sum, nil
	}
	err := f.read(func(r io.Reader) error {
		_, err := io.Copy(io.Discard, r)
		return err
	})
	return f.sum, named(f.source.Name, err)
}

// read makes one pass over the bytes, and fails if they have changed since Open.
func (f *File) read(use func(io.Reader) error) error {
	file, err := os.Open(f.source.Path)
	if err != nil {
		return err
	}
	defer file.Close()
	r := &hashingReader{source: file, file: f}
	if f.sum == "" && !f.noHash {
		r.hash = sha256.New()
	}
	f.progress.Store(0)
	err = use(r)
	now, statErr := file.Stat()
	if statErr != nil || now.Size() != f.info.Size() || !now.ModTime().Equal(f.info.ModTime()) {
		return errors.New("the file changed while it was being read; wait until it is complete")
	}
	return err
}

func (f *File) seek() (*io.SectionReader, error) {
	file, err := os.Open(f.source.Path)
	if err != nil {
		return nil, err
	}
	f.cleanup = append(f.cleanup, func() { _ = file.Close() })
	return io.NewSectionReader(file, 0, f.Size()), nil
}

// named puts a name before an error, if there is one.
func named(name string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s: %w", name, err)
}

type hashingReader struct {
	source io.Reader
	file   *File
	hash   hash.Hash
}

func (r *hashingReader) Read(p []byte) (int, error) {
	n, err := r.source.Read(p)
	r.file.progress.Add(int64(n))
	if r.hash != nil {
		r.hash.Write(p[:n])
		if errors.Is(err, io.EOF) {
			r.file.sum = hex.EncodeToString(r.hash.Sum(nil))
		}
	}
	return n, err
}
