package dbn

import (
	"strings"
	"testing"

	"rulecheck/internal/feed/format/formattest"
)

func FuzzDBN(f *testing.F) {
	start := "DBN\x01\x14\x00\x00\x00" + strings.Repeat("\x00", 16) + "\x09\x00\x00\x00"
	formattest.Fuzz(f, Is, Read, start+"\x5a\x13"+strings.Repeat("a", 358)+"\x05\x15"+strings.Repeat("b", 18))
}
