package source

import (
	"archive/tar"
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
)

const tarBlock = 512

// isTar goes by the POSIX mark or, for the older form that has none, by the
// header's checksum.
func isTar(magic []byte) bool {
	if len(magic) > 264 && (string(magic[257:263]) == "ustar\x00" || string(magic[257:265]) == "ustar  \x00") {
		return true
	}
	if len(magic) < tarBlock || magic[99] != 0 {
		return false
	}
	stated, err := strconv.ParseUint(strings.Trim(string(magic[148:156]), " \x00"), 8, 32)
	sum := uint64(8 * ' ')
	for i, c := range magic[:tarBlock] {
		if i < 148 || i >= 156 {
			sum += uint64(c)
		}
	}
	return err == nil && stated == sum
}

// untar finds where each member lies. A compressed tar is unpacked to disk
// once, since it would otherwise be unpacked again for each member.
func (f *File) untar(s Stream) (members []member, err error) {
	data, err := s.Seekable()
	if err != nil {
		return nil, err
	}
	archive := tar.NewReader(data)
	places := map[string]int{} // in members, by path
	var end int64              // of the last member
	for {
		header, err := archive.Next()
		if errors.Is(err, io.EOF) {
			return members, checkTarEnd(data, end)
		} else if err != nil && !errors.Is(err, tar.ErrInsecurePath) {
			return nil, Damaged("tar", err)
		}
		start, _ := data.Seek(0, io.SeekCurrent) // A section cannot fail to tell.
		path := memberPath(header.Name)
		end = start
		switch {
		case header.Typeflag == tar.TypeDir, header.Typeflag == tar.TypeXGlobalHeader:
			continue
		case header.Typeflag == tar.TypeGNUSparse, header.PAXRecords["GNU.sparse.major"]+header.PAXRecords["GNU.sparse.size"] != "":
			return nil, fmt.Errorf("%s is stored as a sparse file, which rulecheck does not read; unpack the archive first", path)
		case header.Typeflag == tar.TypeLink || header.Typeflag == tar.TypeSymlink:
			f.leaveOut(s, path, "is a link to "+header.Linkname)
			continue
		case header.Typeflag != tar.TypeReg && header.Typeflag != tar.TypeCont:
			f.leaveOut(s, path, "is not an ordinary file")
			continue
		}
		end += header.Size
		m := member{path, s.inside("tar", path).lyingIn(data, start, header.Size)}
		read := m.read
		m.read = func(use func(io.Reader) error) error {
			s.SetProgress(start, data.Size())
			return read(use)
		}
		if place, again := places[path]; again {
			f.leaveOut(s, path, "occurs twice; its earlier copy is replaced")
			members[place] = m
		} else {
			places[path] = len(members)
			members = append(members, m)
		}
	}
}

// checkTarEnd wants zeros after the last member, and nothing else. The library
// takes a cut between members for the end, and ignores a second archive.
func checkTarEnd(data *io.SectionReader, end int64) error {
	end = (end + tarBlock - 1) / tarBlock * tarBlock
	if data.Size() < end+tarBlock {
		return Damaged("tar", errors.New("it has no end mark"))
	}
	rest, buffer := io.NewSectionReader(data, end, data.Size()-end), make([]byte, 8*tarBlock)
	for {
		n, err := rest.Read(buffer)
		if len(bytes.Trim(buffer[:n], "\x00")) > 0 {
			return errors.New("more data follows the end of the tar archive; if several were joined, name each apart")
		}
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
	}
}
