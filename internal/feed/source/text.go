package source

import (
	"bufio"
	"bytes"
	"io"
	"unicode/utf8"

	"rulecheck/internal/text/textenc"
)

// Text is a stream without a byte-order mark, in UTF-8 or Windows-1252, whose
// lines end in a line feed.
type Text struct {
	Stream
	Start    []byte // its first bytes
	Encoding string // in words, unless it is UTF-8
}

// Text settles the encoding and line ends from the first headSize bytes.
func (s Stream) Text(headSize int) (Text, error) {
	_, encoding := textenc.Reader(bufio.NewReaderSize(bytes.NewReader(s.Magic), 16))
	s = s.Through(func(r io.Reader) io.Reader {
		text, _ := textenc.Reader(bufio.NewReader(r))
		return text
	})
	head, err := s.Head(headSize)
	if err == nil && hasBareReturn(head) {
		s = s.Through(func(r io.Reader) io.Reader { return &unixLines{source: r} })
		head, err = s.Head(headSize)
	}
	if whole := head[:bytes.LastIndexByte(head, '\n')+1]; !utf8.Valid(whole) {
		encoding = "not UTF-8, and is read as Windows-1252"
	}
	return Text{s, head, encoding}, err
}

// hasBareReturn allows for a head that ends between a CR and its LF.
func hasBareReturn(head []byte) bool {
	returns := bytes.Count(bytes.TrimSuffix(head, []byte("\r")), []byte("\r"))
	return returns > bytes.Count(head, []byte("\r\n"))
}

// unixLines turns CR and CRLF into LF.
type unixLines struct {
	source  io.Reader
	afterCR bool
}

func (u *unixLines) Read(p []byte) (int, error) {
	n, err := u.source.Read(p)
	out := p[:0]
	for _, c := range p[:n] {
		if c == '\r' {
			out = append(out, '\n')
		} else if c != '\n' || !u.afterCR {
			out = append(out, c)
		}
		u.afterCR = c == '\r'
	}
	return len(out), err
}
