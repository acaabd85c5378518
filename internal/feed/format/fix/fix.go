// Package fix reads security definitions and lists from FIX messages, as
// tag=value text and as FIXML.
package fix

import (
	"bytes"
	"context"
	"strconv"
	"strings"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/text/lazy"
)

var fixStart = lazy.Regexp(`(?m)(^|[\x01|])35=\w{1,2}[\x01|]\d+=`)

// Is reports whether a text has a FIX message near its start.
func Is(in format.Input) bool {
	return fixStart().Match(in.Lead[:min(len(in.Lead), 4096)])
}

// fixDialect is how a file writes its messages.
type fixDialect struct {
	separator byte
	// checksums are real, unless the file's start shows them to be placeholders.
	checksums bool
}

// Read makes a row of each security definition, and of each entry of a
// security list, with a column for each tag. The date of an event of type N is
// in the column event.N; product, kind and side are drawn from several tags.
func Read(ctx context.Context, in format.Input) (*format.Table, error) {
	d := fixDialect{separator: '|'}
	if bytes.IndexByte(in.Lead, 1) >= 0 {
		d.separator = 1
	}
	notes := d.learn(in.Start)
	t, err := keyedPieces(ctx, in.Stream, "fix", d.lastMessageEnd, func(p format.Piece, to *keyedWriter) error {
		w := fixWriter{fixDialect: d, to: to}
		return d.eachMessage(p, w.write)
	})
	if err == nil {
		t.Notes, t.Drawn = notes, []string{"8", "35", "55", "167", "201", "393", "461", "555", "893", "1151", "6937"}
		tallyLists(t, fragmentsIn)
	}
	return t, err
}

// learn takes checksums for real if at least half of the first are right.
func (d *fixDialect) learn(head []byte) (notes []string) {
	sums, right, session := 0, 0, false
	_ = d.eachMessage(format.Piece{Data: head}, func(m *fixMessage) error { // Its errors come again with the rows.
		if session = session || m.isSession(); m.checksum != nil && string(m.checksum) != "000" {
			if sums++; m.sumsUp(d.separator) {
				right++
			}
		}
		return nil
	})
	if d.checksums = right > 0 && 2*right >= sums; d.checksums {
		notes = append(notes, "each message's checksum was verified")
	} else {
		notes = append(notes, "the messages have no real checksums, so none was verified")
	}
	if session {
		notes = append(notes, "session messages, such as heartbeats, were left out")
	}
	return notes
}

// lastMessageEnd allows for messages that follow each other with no line end.
func (d fixDialect) lastMessageEnd(data []byte) int {
	end := bytes.LastIndexByte(data, '\n') + 1
	mark := []byte{d.separator, '1', '0', '='}
	for rest := data[end:]; ; {
		at := bytes.LastIndex(rest, mark)
		if at < 0 {
			return end
		}
		if length := bytes.IndexByte(rest[at+1:], d.separator); length >= 0 {
			return end + at + length + 2
		}
		rest = rest[:at+1]
	}
}

type fixField struct {
	number     int
	tag, value []byte
}

type fixMessage struct {
	line       int32
	text       []byte
	fields     []fixField
	kind       []byte // tag 35
	checksum   []byte
	summed     int // the length of the text before the checksum
	malformed  bool
	joined     bool // it has a second type, so it runs into the next message
	terminated bool // a line end follows
}

// isSession knows logons, heartbeats and the like, which say nothing of securities.
func (m *fixMessage) isSession() bool {
	return len(m.kind) == 1 && strings.IndexByte("012345A", m.kind[0]) >= 0
}

// sumsUp takes a printed separator for the SOH that it stands for, or for itself.
func (m *fixMessage) sumsUp(separator byte) bool {
	body := m.text[:m.summed]
	var sum byte
	for _, c := range body {
		sum += c
	}
	stated, err := strconv.Atoi(string(m.checksum))
	return err == nil && (stated == int(sum) || stated == int(sum-(separator-1)*byte(bytes.Count(body, []byte{separator}))))
}

// eachMessage ends a message at its checksum or at a line end; CME's newer
// definition files have no checksums.
func (d fixDialect) eachMessage(p format.Piece, use func(*fixMessage) error) error {
	var m fixMessage
	return p.EachLine(func(number int32, line []byte, terminated bool) error {
		for {
			if line = bytes.TrimLeft(line, " \t\x01|\x00\x1a"); len(line) == 0 || line[0] == '#' {
				return nil
			}
			first, _, _ := bytes.Cut(line, []byte{d.separator})
			if start := bytes.Index(first, []byte("8=FIX")); start > 0 {
				line = line[start:] // A log's timestamp stands before the message.
			}
			m = fixMessage{line: number, fields: m.fields[:0], terminated: terminated}
			if line = line[m.parse(line, d.separator):]; len(m.text) > format.MaxLine {
				return format.AtLine(number, format.ErrLongLine)
			}
			if err := use(&m); err != nil {
				return err
			}
		}
	})
}

// parse reads the message at the start of a line, and returns its length.
func (m *fixMessage) parse(line []byte, separator byte) (at int) {
	for dataLength := 0; at < len(line) && m.checksum == nil; {
		for at < len(line) && line[at] == ' ' {
			at++
		}
		start, number := at, 0
		for ; at < len(line) && line[at]-'0' <= 9 && at-start < 9; at++ {
			number = 10*number + int(line[at]-'0')
		}
		equals := at
		if dataLength > 0 && dataLength < len(line)-at-1 && line[at+1+dataLength] == separator {
			at += 1 + dataLength
		}
		for at < len(line) && line[at] != separator {
			at++
		}
		end := at
		at, dataLength = min(at+1, len(line)), 0
		if equals == start || equals == end || line[equals] != '=' {
			m.malformed = m.malformed || end > start
			continue
		}
		value := line[equals+1 : end]
		switch number {
		case 35:
			m.kind, m.joined = value, m.kind != nil
		case 10:
			m.checksum, m.summed = value[:len(bytes.TrimRight(value, " "))], start
		case 90, 93, 95, 212, 348, 350, 354, 362, 364, 618, 621, 1184: // The next field may hold any bytes.
			dataLength, _ = strconv.Atoi(string(value))
		}
		m.fields = append(m.fields, fixField{number, line[start:equals], value})
	}
	m.text = line[:at]
	return at
}
