package source

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"rulecheck/internal/scratch"
)

// Source is an input: the name that reports give it, and where its bytes are.
type Source struct {
	Name string
	Path string
}

// Finder turns a command's arguments into files that can be read repeatedly.
type Finder struct {
	Stdin   io.Reader
	LeftOut []string // files in folders that are not feeds
	Folders []string

	usedStdin  bool
	temporary  []string
	deltaFiles map[string][]string // the present files of each table, by its folder
}

// Close removes the copies of standard input and of pipes.
func (f *Finder) Close() {
	for _, path := range f.temporary {
		scratch.Remove(path)
	}
}

// Find expands folders, and copies standard input ("-") and pipes to disk.
func (f *Finder) Find(ctx context.Context, names ...string) ([]Source, error) {
	var sources []Source
	for _, name := range names {
		found, err := f.find(ctx, name)
		if err != nil {
			return nil, err
		}
		sources = append(sources, found...)
	}
	return sources, nil
}

func (f *Finder) find(ctx context.Context, name string) ([]Source, error) {
	if name == "-" {
		if f.usedStdin {
			return nil, errors.New("standard input (-) is named twice; it can be read only once")
		}
		f.usedStdin = true
		return f.copyToDisk(ctx, "stdin", func() (io.ReadCloser, error) { return io.NopCloser(f.Stdin), nil })
	}
	info, err := os.Stat(name)
	switch {
	case name == "":
		return nil, errors.New("the name of an input is blank; check that any variable that gives it is set")
	case errors.Is(err, fs.ErrNotExist):
		return nil, fmt.Errorf("%s: no such file; check the name and the current directory", name)
	case err != nil:
		return nil, err
	case info.IsDir():
		return f.folder(name)
	case !info.Mode().IsRegular():
		return f.copyToDisk(ctx, name, func() (io.ReadCloser, error) { return os.Open(name) })
	}
	if err := f.refuseStaleDeltaFile(name); err != nil {
		return nil, named(name, err)
	}
	return []Source{{name, name}}, nil
}

// copyToDisk works in a goroutine, because a read of a terminal or pipe cannot be
// interrupted.
func (f *Finder) copyToDisk(ctx context.Context, name string, open func() (io.ReadCloser, error)) ([]Source, error) {
	file, err := scratch.File()
	if err != nil {
		return nil, named(name, err)
	}
	f.temporary = append(f.temporary, file.Name())
	done := make(chan error, 1)
	go func() {
		r, err := open()
		if err == nil {
			_, err = io.Copy(scratchWriter{file}, r)
			err = errors.Join(err, r.Close())
		}
		done <- err
	}()
	select {
	case err = <-done:
	case <-ctx.Done():
		err = ctx.Err()
	}
	err = errors.Join(err, scratch.Explain(file.Close()))
	if err != nil {
		return nil, named(name, err)
	}
	return []Source{{name, file.Name()}}, nil
}

// scratchWriter tells a full temporary disk from a fault of the input.
type scratchWriter struct{ file *os.File }

func (w scratchWriter) Write(p []byte) (int, error) {
	n, err := w.file.Write(p)
	return n, scratch.Explain(err)
}
