package profile

import (
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/yamlfile"
	"rulecheck/reference"
)

// Choice is the profile that a user asked for. The nil Choice asks for none.
type Choice struct {
	own  *Profile
	file reference.File
	// renamed says that the file no longer has the name that the profile describes.
	renamed bool
	// lent says that the file is from another vendor than the one that the profile describes.
	lent bool
}

// ChooseBuiltin asks for a built-in profile, and reports whether there is one
// with that name.
func ChooseBuiltin(name string) (*Choice, bool) {
	if !slices.Contains(builtinNames, name) {
		return nil, false
	}
	return &Choice{own: &Profile{Extends: name}}, true
}

// Choose asks for a user's profile file.
func Choose(file reference.File) (*Choice, error) {
	c := &Choice{own: &Profile{}, file: file}
	if err := yamlfile.Decode(file.Name, file.Data, c.own); err != nil {
		return nil, err
	}
	if c.own.Extends != "" && !slices.Contains(builtinNames, c.own.Extends) {
		return nil, fmt.Errorf("%s: extends %q is not a built-in profile; choose from %s", file.Name, c.own.Extends, strings.Join(builtinNames, ", "))
	}
	if (len(c.own.CallColumns) == 0) != (len(c.own.PutColumns) == 0) {
		return nil, fmt.Errorf("%s: call_columns and put_columns go together; give both", file.Name)
	}
	return c, nil
}

// WithoutPathValues returns the choice less the lines that take values from a
// file's name or path, for a copy that has another name.
func (c *Choice) WithoutPathValues() *Choice {
	own := *c.own
	own.forgetPath()
	return &Choice{own: &own, file: c.file, renamed: true, lent: c.lent}
}

// WithoutCoverage returns the choice less the user's lines on which strikes and
// days are left out, for a file of the same layout from another vendor.
func (c *Choice) WithoutCoverage() *Choice {
	return &Choice{own: c.own, file: c.file, renamed: c.renamed, lent: true}
}

func (p *Profile) forgetPath() {
	var blank Profile
	p.Path, p.TradeDateFromName = blank.Path, blank.TradeDateFromName
}

// Own returns just the lines that the user wrote.
func (c *Choice) Own() *Profile {
	if c == nil {
		return &Profile{}
	}
	return c.own
}

// Delimiter returns the character between cells, or 0 if none was chosen.
func (c *Choice) Delimiter() byte {
	return map[string]byte{"comma": ',', "semicolon": ';', "tab": '\t', "pipe": '|'}[c.Own().Delimiter]
}

// Resolve returns the profile for a table: the user's lines laid over the
// built-in profile that they extend or that the table is recognised as.
func (c *Choice) Resolve(format string, columns []string) (*Profile, error) {
	extends := c.Own().Extends
	base := builtins()[slices.IndexFunc(builtins(), func(p *Profile) bool {
		return p.Name == extends || extends == "" && p.recognises(format, columns)
	})]
	if c == nil || c.file.Data == nil {
		return base, nil
	}
	p := parseBuiltin(base.Name)
	p.Name = c.file.Name
	if c.own.Coverage.Strikes != "" {
		p.Coverage.AllStrikesOn = nil
	}
	err := yamlfile.Decode(c.file.Name, c.file.Data, p)
	p.Nulls, p.Split = slices.Concat(c.own.Nulls, base.Nulls), slices.Concat(c.own.Split, base.Split)
	p.Extends = base.Name
	if c.renamed {
		p.forgetPath()
	}
	if c.lent {
		p.Coverage = base.Coverage
	}
	return p, err
}
