package source

import (
	"context"
	"errors"
	"fmt"
	"path"
	"slices"
	"strings"
)

const (
	// magicSize is a tar header, the longest mark of any container.
	magicSize   = 512
	maxWrappers = 4
)

// member is a file in a folder or archive.
type member struct {
	path string // below it, with slashes
	Stream
}

// memberPath drops what would lead out of an archive, and the "./" of tar.
func memberPath(name string) string {
	return path.Clean("/" + strings.ReplaceAll(name, `\`, "/"))[1:]
}

// unpack recognises a stream by its content, and adds it or what it holds.
func (f *File) unpack(ctx context.Context, s Stream) (err error) {
	if len(s.Wrappers) > maxWrappers {
		return fmt.Errorf("%s: archives and compression are nested too deeply, beyond the limit of %d layers; unpack the file first", s.Name, maxWrappers)
	}
	s.Magic, err = s.Head(magicSize)
	if err != nil {
		return named(s.Name, err)
	}
	if c, ok := compressionOf(s.Magic); ok {
		return f.unpack(ctx, c.unpack(s))
	}
	var members []member
	switch {
	case isTar(s.Magic):
		members, err = f.untar(s)
	case isZip(s.Magic):
		members, err = unzip(s)
		s.Parts = documentParts(members)
	case isIcebergMetadata(s.Magic):
		err = errIceberg
	default:
		f.Streams = append(f.Streams, s)
		return nil
	}
	if err != nil {
		return named(s.Name, err)
	}
	if s.Parts != nil {
		f.Streams = append(f.Streams, s)
		return nil
	}
	return f.unpackMembers(ctx, s, members)
}

func (f *File) unpackMembers(ctx context.Context, archive Stream, members []member) error {
	slices.SortStableFunc(members, func(a, b member) int { return strings.Compare(a.path, b.path) })
	feeds, leftOut, err := findFeeds(members, "")
	if err == nil && len(feeds) == 0 {
		err = errors.New("the archive holds no feed; check the download")
	}
	if err != nil {
		return named(archive.Name, err)
	}
	for _, path := range leftOut {
		f.leaveOut(archive, path, "is not a feed")
	}
	for _, m := range feeds {
		if err := errors.Join(ctx.Err(), f.unpack(ctx, m.Stream)); err != nil {
			return err
		}
	}
	return nil
}

func (f *File) leaveOut(archive Stream, path, why string) {
	f.Notes = append(f.Notes, fmt.Sprintf("%s %s and was left out", f.Within(archive.Name+"/"+path), why))
}

// Within gives a member's name without the file's. It is empty for the file itself.
func (f *File) Within(name string) string {
	return strings.TrimPrefix(strings.TrimPrefix(name, f.source.Name), "/")
}
