package yamlfile

import (
	"encoding/hex"
	"strconv"
	"strings"
	"unicode/utf16"

	"go.yaml.in/yaml/v4"

	"rulecheck/internal/text/lazy"
)

// The library reads YAML 1.1, and strictly. Stored files may be YAML 1.2, JSON, or a
// little loose, and must keep opening. This file bridges the difference, and moves no line.

var (
	versionDirective = lazy.Regexp(`(?m)^%YAML +1\.2\b`)
	lineOfTabs       = lazy.Regexp(`(?m)^ *\t[ \t]*$`)
	percentSign      = lazy.Regexp(`([ \t\[{,])%`)
	foreignAnchor    = lazy.Regexp(`[:\[,-] *&([\w-]*[^\x00-\x7f][^\s,\[\]{}]*)`)
	surrogatePair    = lazy.Regexp(`\\u[dD][89abAB][[:xdigit:]]{2}\\u[dD][c-fC-F][[:xdigit:]]{2}`)
)

// awkward holds the characters that the library refuses or takes for line ends. While it reads,
// each is replaced by one of the 32 that Unicode keeps for a program's own use.
const (
	awkward      = "\x00\x01\x02\x03\x04\x05\x06\x07\x08\x0b\x0c\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f\u0085\u2028\u2029"
	firstStandIn = '\ufdd0'
	// percentStandIn is another such character. The library lets no value start with %, as in %Chg.
	percentStandIn = "\U0001fffe"
)

var awkwardRunes = []rune(awkward)

// forLibrary rewrites a text so that the library can read it.
func forLibrary(text string) string {
	if strings.Contains(text, "%YAML") {
		text = versionDirective().ReplaceAllString(text, "%YAML 1.1")
	}
	if strings.Contains(text, "\t") {
		text = lineOfTabs().ReplaceAllString(text, "")
	}
	if strings.Contains(text, "%") {
		text = percentSign().ReplaceAllString(text, "${1}"+percentStandIn)
	}
	for i, r := range awkwardRunes {
		text = strings.ReplaceAll(text, string(r), string(firstStandIn+rune(i)))
	}
	return text
}

// fromLibrary gives a value back the characters that forLibrary replaced.
func fromLibrary(value string) string {
	return strings.Map(func(r rune) rune {
		if i := int(r - firstStandIn); i >= 0 && i < len(awkwardRunes) {
			return awkwardRunes[i]
		}
		return r
	}, strings.ReplaceAll(value, percentStandIn, "%"))
}

// joinSurrogates writes as one character each that JSON escapes in two halves, such as an emoji.
func joinSurrogates(text string) string {
	return surrogatePair().ReplaceAllStringFunc(text, func(pair string) string {
		high, _ := strconv.ParseUint(pair[2:6], 16, 16) // The pattern matched, so these are digits.
		low, _ := strconv.ParseUint(pair[8:], 16, 16)
		return string(utf16.DecodeRune(rune(high), rune(low)))
	})
}

// renameAnchors gives a name in ASCII to each anchor such as &größe, and to its aliases.
func renameAnchors(text string) string {
	var renamed []string
	for _, m := range foreignAnchor().FindAllStringSubmatch(text, -1) {
		plain := hex.EncodeToString([]byte(m[1]))
		for _, end := range []string{" ", "\t", "\r", "\n", ",", "]", "}"} {
			renamed = append(renamed, "&"+m[1]+end, "&"+plain+end, "*"+m[1]+end, "*"+plain+end)
		}
	}
	return strings.NewReplacer(renamed...).Replace(text + "\n")
}

// splitTightEntry reads {product:9T}, which YAML takes for a key with no value, as {product: 9T}.
func splitTightEntry(key, value *yaml.Node) (*yaml.Node, *yaml.Node) {
	name, text, tight := strings.Cut(key.Value, ":")
	if !tight || key.Style != 0 || !isAbsent(value) {
		return key, value
	}
	return textNode(name, key.Line), textNode(strings.Trim(text, `"'`), key.Line)
}
