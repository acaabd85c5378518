package bulletin

import (
	"bufio"
	"bytes"
	"errors"
	"io"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/feed/source"
)

// eachLine calls use with every line of the stream, less its line end, and
// tells it whether the line had one.
func eachLine(s source.Stream, use func(number int32, line []byte, terminated bool) error) error {
	return s.Read(func(r io.Reader) error {
		lines := bufio.NewReaderSize(r, 16<<10)
		var long []byte
		for number := int32(1); ; number++ {
			line, err := lines.ReadSlice('\n')
			if errors.Is(err, bufio.ErrBufferFull) {
				for long = append(long[:0], line...); errors.Is(err, bufio.ErrBufferFull) && len(long) <= format.MaxLine+2; long = append(long, line...) {
					line, err = lines.ReadSlice('\n')
				}
				if line = long; len(line) > format.MaxLine+2 {
					err = format.ErrLongLine
				}
			}
			if err != nil && !errors.Is(err, io.EOF) {
				return format.AtLine(number, err)
			}
			if useErr := use(number, bytes.TrimRight(line, "\r\n"), err == nil); useErr != nil || err != nil {
				return useErr
			}
		}
	})
}
