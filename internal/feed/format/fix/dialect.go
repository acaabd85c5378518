package fix

import (
	"bytes"
	"slices"

	"rulecheck/internal/feed/format"
	"rulecheck/internal/text/lazy"
)

// dialect is how a file writes its messages.
type dialect struct {
	separator byte
	// writtenSOH is the text, such as ^A, that stands for each SOH, or nil.
	writtenSOH []byte
	// checksums are real, unless the file's start shows them to be placeholders.
	checksums bool
	// isLog means that a logger has put its own text before the messages.
	isLog bool
}

// learnDialect looks at the start of a file. It takes checksums for real if at
// least half of those there are right.
func learnDialect(start []byte) (d dialect, notes []string) {
	d.separator = '|'
	if bytes.IndexByte(start, 1) >= 0 {
		d.separator = 1
	}
	if m := messageStart().FindSubmatch(start); m != nil && len(m[1]) > 1 {
		d.separator, d.writtenSOH = 1, bytes.Clone(m[1])
	}
	sums, right, session, logged := 0, 0, false, false
	_ = d.eachMessage(format.Piece{Data: start}, func(m *message) error { // Its errors come again with the rows.
		session, logged = session || m.isSession(), logged || m.afterLogText
		if m.checksum != nil && string(m.checksum) != "000" {
			sums++
			if m.sumsUp(d.separator) {
				right++
			}
		}
		return nil
	})
	d.checksums, d.isLog = right > 0 && 2*right >= sums, logged
	if d.checksums {
		notes = append(notes, "each message's checksum was verified")
	} else {
		notes = append(notes, "the messages have no real checksums, so none was verified")
	}
	if session {
		notes = append(notes, "session messages, such as heartbeats, were left out")
	}
	if logged {
		notes = append(notes, "a logger's text around the messages was left out")
	}
	return d, notes
}

// lastMessageEnd allows for messages that follow each other with no line end.
func (d dialect) lastMessageEnd(data []byte) int {
	if end := format.LastLineEnd(data); end > 0 {
		return end
	}
	separator := []byte{d.separator}
	if d.writtenSOH != nil {
		separator = d.writtenSOH
	}
	checksum := slices.Concat(separator, []byte("10="))
	for {
		at := bytes.LastIndex(data, checksum)
		if at < 0 {
			return 0
		}
		if length := bytes.Index(data[at+1:], separator); length >= 0 {
			return at + 1 + length + len(separator)
		}
		data = data[:at+1]
	}
}

// eachMessage ends a message at its checksum or at a line end; CME's newer
// definition files have no checksums. A line of a logger's own is given as a
// message with isLogLine set.
func (d dialect) eachMessage(p format.Piece, use func(*message) error) error {
	var m message
	return p.EachLine(func(number int32, line []byte, terminated bool) error {
		if d.writtenSOH != nil {
			line = bytes.ReplaceAll(line, d.writtenSOH, []byte{1})
		}
		for first := true; ; first = false {
			line = bytes.TrimLeft(line, " \t\x01|\x00\x1a")
			if len(line) == 0 || line[0] == '#' {
				return nil
			}
			m = message{line: number, fields: m.fields[:0], terminated: terminated}
			switch text := logText(line); {
			case len(text) < len(line):
				line, m.afterLogText = line[len(text):], len(text) > 0
			case !first && (terminated || d.isLog && !startsWithDigit(text)):
				return nil // It closes the line, as a bracket does.
			case terminated && (d.isLog || timeOfDay().Match(text)):
				m.isLogLine = true
				return use(&m)
			}
			length := m.parse(line, d.separator)
			if length > format.MaxLine {
				return format.AtLine(number, format.ErrLongLine)
			}
			if err := use(&m); err != nil {
				return err
			}
			line = line[length:]
		}
	})
}

var (
	timeOfDay = lazy.Regexp(`\d\d:\d\d:\d\d`)
	// remains matches what is left of a damaged message: a field, or bytes that are not text.
	remains = lazy.Regexp(`(^|[\x01|])\d+=|[\x00\x02-\x08]`)
)

// logText returns what stands before the next message, or all of a line that
// has none. It returns nothing if that could be part of a message.
func logText(line []byte) []byte {
	at := 0
	for startsWithDigit(line[at:]) {
		at++
	}
	if rest := line[at:]; at > 0 && bytes.HasPrefix(rest, []byte("=")) && !bytes.HasPrefix(rest, []byte("=FIX")) {
		return nil // It starts with a field, so the line need not be searched.
	}
	text, _, _ := bytes.Cut(line, []byte("8=FIX"))
	if len(text) > 0 && remains().Match(text) {
		return nil
	}
	return text
}

func startsWithDigit(text []byte) bool { return len(text) > 0 && text[0]-'0' < 10 }
