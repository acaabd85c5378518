// Package output writes files so that none is ever half written.
package output

import (
	"bufio"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"rulecheck/internal/scratch"
)

// Set is files that appear together or not at all. Each is written beside its
// target, and Commit renames them.
type Set struct {
	staged []staged
}

type staged struct{ name, temporary, target string }

// Write stages a file.
func (s *Set) Write(name string, write func(io.Writer) error) error {
	return s.WriteFile(name, func(file *os.File) error {
		buffered := bufio.NewWriter(file)
		if err := write(buffered); err != nil {
			return err
		}
		return buffered.Flush()
	})
}

// WriteFile stages a file for a writer that needs to read it back.
func (s *Set) WriteFile(name string, write func(*os.File) error) error {
	file, regular, err := s.create(name)
	if err == nil {
		if err = write(file); err == nil && regular {
			err = file.Sync()
		}
		if closeErr := file.Close(); err == nil {
			err = closeErr
		}
	}
	if err == nil {
		return nil
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok && file != nil && pathErr.Path == file.Name() || ok && file == nil {
		return fmt.Errorf("%s: cannot be written: %w; any earlier file is untouched. Check the folder, its permissions and its free space", name, pathErr.Err)
	}
	return fmt.Errorf("%s: %w", name, err)
}

// create opens a device or pipe directly, since renaming would replace it.
func (s *Set) create(name string) (file *os.File, regular bool, err error) {
	target := name
	old, statErr := os.Stat(name)
	if statErr == nil {
		if !old.Mode().IsRegular() {
			file, err = os.OpenFile(name, os.O_WRONLY, 0)
			return file, false, err
		}
		if target, err = filepath.EvalSymlinks(name); err != nil {
			return nil, false, err
		}
	}
	temporary := filepath.Join(filepath.Dir(target), ".rulecheck-"+rand.Text())
	file, err = scratch.Create(func() (*os.File, error) { return os.OpenFile(temporary, os.O_RDWR|os.O_CREATE|os.O_EXCL, 0o666) })
	if err != nil {
		return nil, false, err
	}
	s.staged = append(s.staged, staged{name, temporary, target})
	if statErr == nil {
		_ = file.Chmod(old.Mode().Perm()) // Some file systems have no modes.
	}
	return file, true, nil
}

// Commit puts the files in place, unless the run has been interrupted.
func (s *Set) Commit(ctx context.Context) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	return scratch.Uninterrupted(func() error {
		for _, f := range s.staged {
			if err := os.Rename(f.temporary, f.target); err != nil {
				return fmt.Errorf("%s: cannot be replaced: %w", f.name, err)
			}
		}
		s.staged = nil
		return nil
	})
}

// Discard removes whatever has not been committed.
func (s *Set) Discard() {
	for _, f := range s.staged {
		scratch.Remove(f.temporary)
	}
}

// Guard refuses outputs that are inputs, lie in an input folder, repeat, or
// have no folder to go in. It runs before the work, which may be long.
func Guard(outputs, inputs, folders []string) error {
	seen := map[string]bool{}
	for _, name := range outputs {
		path, err := filepath.Abs(name)
		if err != nil {
			return err
		}
		if seen[path] {
			return fmt.Errorf("%s is named as an output twice; give each its own name", name)
		}
		seen[path] = true
		folder, err := filepath.EvalSymlinks(filepath.Dir(path))
		if err != nil {
			return fmt.Errorf("%s: its folder does not exist; create it first", name)
		}
		if sameAsAny(name, inputs) {
			return fmt.Errorf("%s is an input, and is never overwritten; choose another name", name)
		}
		for ; folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
			if sameAsAny(folder, folders) {
				return fmt.Errorf("%s is inside a folder of inputs, where the next run would read it; put it elsewhere", name)
			}
		}
	}
	return nil
}

func sameAsAny(name string, others []string) bool {
	info, err := os.Stat(name)
	if err != nil || !info.IsDir() && !info.Mode().IsRegular() {
		return false
	}
	for _, other := range others {
		if otherInfo, err := os.Stat(other); err == nil && os.SameFile(info, otherInfo) {
			return true
		}
	}
	return false
}

// RefuseExisting guards files that must never be replaced.
func RefuseExisting(names ...string) error {
	for _, name := range names {
		if _, err := os.Lstat(name); err == nil {
			return fmt.Errorf("%s exists already; remove it, or choose another name", name)
		}
	}
	return nil
}

// MakeFolder makes a folder, and those above it, unless they exist.
func MakeFolder(folder string) error {
	err := os.MkdirAll(folder, 0o777)
	var failure *fs.PathError
	if !errors.As(err, &failure) {
		return err
	}
	info, statErr := os.Stat(failure.Path)
	if statErr == nil && !info.IsDir() {
		return fmt.Errorf("%s is a file, but a folder is needed there; give the name of a folder, which need not exist yet", failure.Path)
	}
	return fmt.Errorf("the folder %s cannot be made: %w; choose a place where you can write", failure.Path, failure.Err)
}

// Bytes returns a function that writes data.
func Bytes(data []byte) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	}
}
