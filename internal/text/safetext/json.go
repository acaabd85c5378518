package safetext

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"unicode/utf8"
)

// isTerminalControl reports whether encoding/json leaves a character as it is
// though it can act on a terminal.
func isTerminalControl(r rune) bool {
	return r >= 0x7f && r <= 0x9f || r >= 0x202a && r <= 0x202e || r >= 0x2066 && r <= 0x2069
}

func escapeTerminalControls(data []byte) (escaped []byte) {
	for {
		i := bytes.IndexFunc(data, isTerminalControl)
		if i < 0 {
			return append(escaped, data...)
		}
		r, size := utf8.DecodeRune(data[i:])
		escaped = fmt.Appendf(escaped, `%s\u%04x`, data[:i], r)
		data = data[i+size:]
	}
}

// WriteJSON writes indented JSON that cannot act on a terminal or a CI log, and
// that reads back as the same value.
func WriteJSON[T any](w io.Writer, value *T) error {
	data, err := json.MarshalIndent(value, "", "  ")
	if err != nil {
		return err
	}
	data = escapeTerminalControls(data)
	if bytes.Contains(data, []byte("##")) {
		data = logCommand().ReplaceAll(data, []byte(`#\u0023$1`))
	}
	_, err = w.Write(append(data, '\n'))
	return err
}
