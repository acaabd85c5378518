package source

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"fmt"
	"io"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
)

const (
	maxExpansion = 1000
	// expansionFloor exempts small files, which can compress far and do no harm.
	expansionFloor = 4 << 20
	maxZstdWindow  = 128 << 20
)

// errExpansion refuses a file that would fill the disk or never end.
var errExpansion = fmt.Errorf("the file expands beyond the limit of %d times its size; if it is genuine, unpack it first", maxExpansion)

func overExpanded(plain, packed uint64) bool {
	return plain > expansionFloor && plain/maxExpansion > packed
}

type compression struct {
	name      string
	zipMethod uint16 // its number inside a zip, unless it needs none
	is        func(magic []byte) bool
	open      func(io.Reader) (io.ReadCloser, error)
}

var compressions = []compression{
	{"gzip", 0, startsWith("\x1f\x8b"), func(r io.Reader) (io.ReadCloser, error) { return gzip.NewReader(r) }},
	{"zstd", 93, isZstd, openZstd},
	{"bzip2", 12, isBzip2, func(r io.Reader) (io.ReadCloser, error) { return io.NopCloser(bzip2.NewReader(r)), nil }},
	{"xz", 95, startsWith("\xfd7zXZ\x00"), openXZ},
}

func compressionOf(magic []byte) (compression, bool) {
	for _, c := range compressions {
		if c.is(magic) {
			return c, true
		}
	}
	return compression{}, false
}

func startsWith(prefix string) func([]byte) bool {
	return func(magic []byte) bool { return bytes.HasPrefix(magic, []byte(prefix)) }
}

// isZstd allows for a skippable frame in front.
func isZstd(magic []byte) bool {
	return len(magic) > 3 && (string(magic[:4]) == "\x28\xb5\x2f\xfd" || magic[0]>>4 == 5 && string(magic[1:4]) == "\x2a\x4d\x18")
}

func openZstd(r io.Reader) (io.ReadCloser, error) {
	decoder, err := zstd.NewReader(r, zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxZstdWindow))
	if err != nil {
		return nil, err
	}
	return decoder.IOReadCloser(), nil
}

// isBzip2 wants the mark of a block or of the end too, since "BZh" could be text.
func isBzip2(magic []byte) bool {
	return len(magic) > 9 && string(magic[:3]) == "BZh" && (string(magic[4:10]) == "1AY&SY" || string(magic[4:10]) == "\x17\x72\x45\x38\x50\x90")
}

func (c compression) unpack(s Stream) Stream {
	plain := s.inside(c.name, "")
	plain.read = func(use func(io.Reader) error) error {
		return s.read(func(r io.Reader) error {
			counted := &countingReader{source: r}
			packed := bufio.NewReaderSize(counted, int(min(s.file.size, 64<<10)))
			opened, err := c.open(packed)
			if err != nil {
				return Damaged(c.name, err)
			}
			defer opened.Close()
			return use(&expansionGuard{source: opened, kind: c.name, packed: func() int64 {
				return min(counted.count-int64(packed.Buffered()), s.file.size)
			}})
		})
	}
	return plain
}

type countingReader struct {
	source io.Reader
	count  int64
}

func (r *countingReader) Read(p []byte) (int, error) {
	n, err := r.source.Read(p)
	r.count += int64(n)
	return n, err
}

// expansionGuard fails as soon as the output outgrows the input so far, and
// explains the errors of a damaged stream.
type expansionGuard struct {
	source io.Reader
	kind   string
	packed func() int64
	count  int64
}

func (g *expansionGuard) Read(p []byte) (int, error) {
	n, err := g.source.Read(p)
	g.count += int64(n)
	if overExpanded(uint64(g.count), uint64(g.packed())) {
		return 0, errExpansion
	}
	if err != nil && err != io.EOF { //nolint:errorlint // Only a bare EOF is a clean end.
		err = Damaged(g.kind, err)
	}
	return n, err
}
