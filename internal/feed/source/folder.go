package source

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
)

// folder returns the feeds at any depth in a folder.
func (f *Finder) folder(root string) ([]Source, error) {
	f.Folders = append(f.Folders, root)
	members, err := f.walk(root)
	if err != nil {
		return nil, named(root, err)
	}
	feeds, leftOut, err := findFeeds(members)
	if err == nil && len(feeds) == 0 {
		err = errors.New("the folder holds no feed; check the name")
	}
	if err != nil {
		return nil, named(root, err)
	}
	for _, relative := range leftOut {
		f.LeftOut = append(f.LeftOut, filepath.Join(root, filepath.FromSlash(relative)))
	}
	var sources []Source
	for _, m := range feeds {
		sources = append(sources, m.file.source)
	}
	return sources, nil
}

// walk lists a folder's files. It does not go into a folder that travels with
// feeds, such as .git.
func (f *Finder) walk(root string) (members []member, err error) {
	err = fs.WalkDir(os.DirFS(root), ".", func(relative string, entry fs.DirEntry, err error) error {
		if err != nil || relative == "." {
			return err
		}
		path := filepath.Join(root, filepath.FromSlash(relative))
		isNeedless := isCompanion(relative) && !strings.Contains(relative, deltaLog)
		if entry.IsDir() {
			if !isNeedless {
				return nil
			}
			f.LeftOut = append(f.LeftOut, path)
			return fs.SkipDir
		}
		info, err := os.Stat(path)
		switch {
		case err == nil && info.Mode().IsRegular():
			members = append(members, member{relative, onDisk(Source{path, path}, info)})
		case isNeedless:
			f.LeftOut = append(f.LeftOut, path)
		default:
			return fmt.Errorf("%s is not an ordinary file; name it directly, or move it out of the folder", relative)
		}
		return nil
	})
	return members, err
}
