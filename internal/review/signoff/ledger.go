// Package signoff records a reviewer's decisions on clauses in a ledger, and says
// whether each still holds for the clause as it now stands.
package signoff

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/base64"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"rulecheck/internal/audit/signing"
	"rulecheck/internal/text/lazy"
	"rulecheck/internal/text/textenc"
	"rulecheck/internal/yamlfile"
	"rulecheck/reference"
)

// Ledger is a file of decisions, oldest first. The latest on a clause counts.
type Ledger struct {
	Version int     `json:"version" min:"1" max:"1"`
	Entries []Entry `json:"signoffs"`

	file    reference.File
	history history
}

// Entry is one decision on one clause.
type Entry struct {
	At        yamlfile.Place
	Clause    string   `json:"clause"`
	Decision  Status   `json:"decision" enum:"approved,rejected"`
	By        string   `json:"by"`
	Date      string   `json:"date" doc:"The time of the decision, in RFC 3339 form."`
	Comment   string   `json:"comment,omitempty"`
	Follows   string   `json:"follows,omitempty" doc:"The sha256 of the entry before it on the same clause."`
	After     []string `json:"after,omitempty" doc:"The sha256 of the ledger's newest entry when this was made; after a merge, of each branch's."`
	Key       string   `json:"key,omitempty" doc:"The signer's Ed25519 public key: the line between BEGIN and END in its file."`
	SHA256    string   `json:"sha256" doc:"The SHA-256 of everything else in the entry, apart from the signature."`
	Signature string   `json:"signature,omitempty" doc:"The signature of the same bytes that sha256 covers, in base64."`
	Covers    Content  `json:"covers"`
}

// Parse reads a ledger. An empty file has no entries.
func Parse(file reference.File) (*Ledger, error) {
	l := &Ledger{Version: 1, file: file}
	if len(bytes.TrimSpace(file.Data)) == 0 {
		return l, nil
	}
	err := yamlfile.Decode(file.Name, file.Data, l)
	l.history = traceHistory(l.Entries)
	return l, err
}

// Damaged describes each entry that is not as it was made, the latest or not,
// and each sign that one is gone.
func (l *Ledger) Damaged() (damaged []string) {
	for i := range l.Entries {
		e := &l.Entries[i]
		if _, err := e.signer(); err != nil {
			damaged = append(damaged, fmt.Sprintf("%s:%d: the entry on %s %v", e.At.File, e.At.Line, e.Clause, err))
		}
	}
	for _, b := range l.history.breaks {
		e := b.witness
		damaged = append(damaged, fmt.Sprintf("%s:%d: an entry before the one on %s was removed or edited; restore it from version control, or sign the earlier decisions again", e.At.File, e.At.Line, e.Clause))
	}
	return damaged
}

// on lists the entries on a clause.
func (l *Ledger) on(clause string) (entries []*Entry) {
	for i := range l.Entries {
		if l.Entries[i].Clause == clause {
			entries = append(entries, &l.Entries[i])
		}
	}
	return entries
}

// field is a key of an entry with its text or texts.
type field struct {
	key   string
	texts []string
	list  bool
}

func single(key, text string) field {
	if text == "" {
		return field{key: key}
	}
	return field{key: key, texts: []string{text}}
}

func (e *Entry) head() []field {
	return []field{
		single("clause", e.Clause), single("decision", string(e.Decision)), single("by", e.By), single("date", e.Date),
		single("comment", e.Comment), single("follows", e.Follows), {"after", e.After, true}, single("key", e.Key),
	}
}

func (c *Content) fields() []field {
	return []field{
		{"statement", c.Statement, true}, {"readings", c.Readings, true}, {"terms", c.Terms, true},
		single("wording", c.Wording), single("exchange_text", c.Copy), single("heading", c.Heading),
		{"exchange_context", c.Around, true}, {"examples", c.Examples, true},
	}
}

// signed returns the bytes that are hashed and signed. They are part of the
// format, and do not depend on how the YAML is laid out.
func (e *Entry) signed() []byte {
	return appendFields([]byte("rulecheck sign-off 1\n"), append(e.head(), e.Covers.fields()...))
}

func appendFields(data []byte, fields []field) []byte {
	for _, f := range fields {
		for _, text := range f.texts {
			data = fmt.Appendf(data, "%s %d %s\n", f.key, len(text), text)
		}
	}
	return data
}

func (e *Entry) hash() string { return fmt.Sprintf("%x", sha256.Sum256(e.signed())) }

func (e *Entry) seal(ctx context.Context, key *signing.Key) error {
	if key == nil {
		e.SHA256 = e.hash()
		return nil
	}
	e.Key = key.PublicLine()
	signature, err := key.Sign(ctx, e.signed())
	e.SHA256, e.Signature = e.hash(), base64.StdEncoding.EncodeToString(signature)
	return err
}

// signer returns the fingerprint of the key that signed, if any, or what is wrong
// with the entry.
func (e *Entry) signer() (string, error) {
	if e.SHA256 != e.hash() {
		return "", errors.New("was edited after it was made")
	}
	if e.Key == "" && e.Signature == "" {
		return "", nil
	}
	key, err := signing.ParsePublicLine(e.Key)
	signature, undecoded := base64.StdEncoding.Strict().DecodeString(e.Signature)
	if err != nil || undecoded != nil || key.Verify(context.Background(), e.signed(), signature) != nil {
		return "", errors.New("has a signature that does not hold, so it was edited or forged")
	}
	return key.Fingerprint(), nil
}

const ledgerHead = `# Sign-offs, oldest first. "rulecheck review sign" adds to this file; an entry that is edited no longer counts.
version: 1
signoffs:
`

// with returns the file with some entries added. What it held stays as it was,
// comments included, unless it has been laid out so that nothing can follow.
func (l *Ledger) with(added []Entry) ([]byte, error) {
	var err error
	for _, text := range []string{strings.TrimRight(textenc.Document(l.file.Data), "\n") + "\n", ledgerHead + written(l.Entries)} {
		text += written(added)
		if bytes.Contains(l.file.Data, []byte("\r\n")) {
			text = strings.ReplaceAll(text, "\n", "\r\n")
		}
		if len(text) > yamlfile.MaxSize {
			return nil, fmt.Errorf("%s: the ledger would pass the limit of 10 MiB; keep it as the record so far, and start a new one", l.file.Name)
		}
		var again *Ledger
		if again, err = Parse(reference.File{Name: l.file.Name, Data: []byte(text)}); err == nil {
			if written(again.Entries) == written(l.Entries)+written(added) {
				return []byte(text), nil
			}
			err = errors.New("it would not read back the same")
		}
	}
	return nil, fmt.Errorf("%s: the decision cannot be recorded: %w", l.file.Name, err)
}

func written(entries []Entry) string {
	var b strings.Builder
	write := func(first, indent string, fields []field) {
		for _, f := range fields {
			if len(f.texts) == 0 {
				continue
			}
			b.WriteString(first + f.key + ":")
			for _, text := range f.texts {
				if f.list {
					b.WriteString("\n" + indent + "  -")
				}
				b.WriteString(" " + quoted(text))
			}
			first = indent
			b.WriteString("\n")
		}
	}
	for i := range entries {
		e := &entries[i]
		write("\n  - ", "    ", append(e.head(), single("sha256", e.SHA256), single("signature", e.Signature)))
		b.WriteString("    covers:\n")
		write("      ", "      ", e.Covers.fields())
	}
	return b.String()
}

// plain is text that every YAML reader takes for the same string.
var plain = lazy.Regexp(`^(approved|rejected|[A-Za-z][\w.,'()-]*( [\w.,'()-]+)+)$`)

func quoted(text string) string {
	switch escaped := strconv.Quote(text); {
	case plain().MatchString(text):
		return text
	case strings.ContainsAny(text, `"\`) && !strings.ContainsFunc(text, func(r rune) bool { return !strconv.IsPrint(r) }):
		return "'" + strings.ReplaceAll(text, "'", "''") + "'"
	default:
		return escaped
	}
}
