package source

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/klauspost/compress/zip"
)

func isZip(magic []byte) bool {
	return startsWith("PK\x03\x04")(magic) || startsWith("PK\x05\x06")(magic)
}

func unzip(s Stream) (members []member, err error) {
	data, err := s.Seekable()
	if err != nil {
		return nil, err
	}
	archive, err := zip.NewReader(data, data.Size())
	if err != nil {
		return nil, Damaged("zip", err)
	}
	for _, c := range compressions {
		if c.zipMethod != 0 {
			archive.RegisterDecompressor(c.zipMethod, c.insideZip)
		}
	}
	var total uint64
	for _, file := range archive.File {
		total += min(file.UncompressedSize64, 1<<50)
		if s.OverExpanded(total) || overExpanded(file.UncompressedSize64, file.CompressedSize64) {
			return nil, errExpansion
		}
		if file.FileInfo().IsDir() && file.UncompressedSize64 == 0 {
			continue
		}
		m := member{path: memberPath(file.Name)}
		m.Stream = s.inside("zip", m.path)
		m.read = func(use func(io.Reader) error) error {
			r, err := openZipped(file)
			if err != nil {
				return err
			}
			defer r.Close()
			if offset, err := file.DataOffset(); err == nil {
				s.SetProgress(offset, data.Size())
			}
			return use(&expansionGuard{source: r, kind: "zip", packed: s.file.Size})
		}
		members = append(members, m)
	}
	return members, nil
}

func openZipped(file *zip.File) (io.ReadCloser, error) {
	const encrypted = 1
	if file.Flags&encrypted != 0 {
		return nil, errors.New("the zip is protected by a password; unpack it first")
	}
	r, err := file.Open()
	if errors.Is(err, zip.ErrAlgorithm) {
		return nil, fmt.Errorf("the zip uses compression method %d, which rulecheck does not read; unpack it first", file.Method)
	} else if err != nil {
		return nil, Damaged("zip", err)
	}
	return r, nil
}

// insideZip opens a member, and leaves any error for its first Read.
func (c compression) insideZip(r io.Reader) io.ReadCloser {
	plain, err := c.open(r)
	if err != nil {
		failed, w := io.Pipe()
		_ = w.CloseWithError(err) // It never fails.
		return failed
	}
	return plain
}

// documentMarks are the members that make a zip an Office, OpenDocument or
// iWork file.
var documentMarks = []string{"[content_types].xml", "mimetype", "index/document.iwa"}

// documentParts returns nil for a zip that is an archive of files.
func documentParts(members []member) map[string]Stream {
	if !slices.ContainsFunc(members, func(m member) bool { return slices.Contains(documentMarks, strings.ToLower(m.path)) }) {
		return nil
	}
	parts := map[string]Stream{}
	for _, m := range members {
		parts[strings.ToLower(m.path)] = m.Stream
	}
	return parts
}
