// Package fix reads security definitions and lists from FIX messages, as
// tag=value text and as FIXML.
package fix

import (
	"bytes"
	"context"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/text/lazy"
)

var messageStart = lazy.Regexp(`(?m)(^|[\x01|])35=\w{1,2}[\x01|]\d+=`)

// Is reports whether a text has a FIX message near its start.
func Is(in format.Input) bool {
	return messageStart().Match(in.Lead[:min(len(in.Lead), 4096)])
}

// dialect is how a file writes its messages.
type dialect struct {
	separator byte
	// checksums are real, unless the file's start shows them to be placeholders.
	checksums bool
}

// Read makes a row of each security definition, and of each entry of a
// security list, with a column for each tag. The date of an event of type N is
// in the column event.N; product, kind and side are drawn from several tags.
func Read(ctx context.Context, in format.Input) (*format.Table, error) {
	d := dialect{separator: '|'}
	if bytes.IndexByte(in.Lead, 1) >= 0 {
		d.separator = 1
	}
	notes := d.learn(in.Start)
	t, err := keyedPieces(ctx, in.Stream, d.lastMessageEnd, func(p format.Piece, to *keyedWriter) error {
		w := messageWriter{dialect: d, to: to}
		return d.eachMessage(p, w.write)
	})
	if err == nil {
		t.Notes, t.Drawn = notes, []string{"8", "35", "55", "167", "201", "393", "461", "555", "893", "1151", "6937"}
		tallyLists(t)
	}
	return t, err
}

// learn takes checksums for real if at least half of the first are right.
func (d *dialect) learn(head []byte) (notes []string) {
	sums, right, session := 0, 0, false
	_ = d.eachMessage(format.Piece{Data: head}, func(m *message) error { // Its errors come again with the rows.
		session = session || m.isSession()
		if m.checksum != nil && string(m.checksum) != "000" {
			sums++
			if m.sumsUp(d.separator) {
				right++
			}
		}
		return nil
	})
	d.checksums = right > 0 && 2*right >= sums
	if d.checksums {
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
func (d dialect) lastMessageEnd(data []byte) int {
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

// eachMessage ends a message at its checksum or at a line end; CME's newer
// definition files have no checksums.
func (d dialect) eachMessage(p format.Piece, use func(*message) error) error {
	var m message
	return p.EachLine(func(number int32, line []byte, terminated bool) error {
		for {
			line = bytes.TrimLeft(line, " \t\x01|\x00\x1a")
			if len(line) == 0 || line[0] == '#' {
				return nil
			}
			first, _, _ := bytes.Cut(line, []byte{d.separator})
			if start := bytes.Index(first, []byte("8=FIX")); start > 0 {
				line = line[start:] // A log's timestamp stands before the message.
			}
			m = message{line: number, fields: m.fields[:0], terminated: terminated}
			length := m.parse(line, d.separator)
			line = line[length:]
			if len(m.text) > format.MaxLine {
				return format.AtLine(number, format.ErrLongLine)
			}
			if err := use(&m); err != nil {
				return err
			}
		}
	})
}
