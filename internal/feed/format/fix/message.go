package fix

import (
	"bytes"
	"strconv"
	"strings"
)

type field struct {
	number     int
	tag, value []byte
}

type message struct {
	line       int32
	text       []byte
	fields     []field
	kind       []byte // tag 35
	checksum   []byte
	summed     int // the length of the text before the checksum
	malformed  bool
	joined     bool // it has a second type, so it runs into the next message
	terminated bool // a line end follows

	afterLogText bool // a logger has put text before it
	isLogLine    bool // it is no message, but a line of a logger's own
}

// isSession knows logons, heartbeats and the like, which say nothing of securities.
func (m *message) isSession() bool {
	return len(m.kind) == 1 && strings.IndexByte("012345A", m.kind[0]) >= 0
}

// value returns the first value of a tag, or nil.
func (m *message) value(tag int) []byte {
	for _, f := range m.fields {
		if f.number == tag {
			return f.value
		}
	}
	return nil
}

// sumsUp takes a printed separator for the SOH that it stands for, or for itself.
func (m *message) sumsUp(separator byte) bool {
	body := m.text[:m.summed]
	var sum byte
	for _, c := range body {
		sum += c
	}
	stated, err := strconv.Atoi(string(m.checksum))
	return err == nil && (stated == int(sum) || stated == int(sum-(separator-1)*byte(bytes.Count(body, []byte{separator}))))
}

// parse reads the message at the start of a line, and returns its length.
func (m *message) parse(line []byte, separator byte) (at int) {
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
			// A logger's text may follow with no separator before it.
			digits := len(value) - len(bytes.TrimLeft(value, "0123456789"))
			m.checksum, m.summed = value[:digits], start
			if digits == len("000") && digits < len(value) {
				at = equals + 1 + digits
			}
		case 90, 93, 95, 212, 348, 350, 354, 362, 364, 618, 621, 1184, 1277, 1280, 1282: // The next field may hold any bytes.
			dataLength, _ = strconv.Atoi(string(value))
		}
		m.fields = append(m.fields, field{number, line[start:equals], value})
	}
	m.text = line[:at]
	return at
}
