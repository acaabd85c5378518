package signoff

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"

	"rulecheck/internal/yamlfile"
	"rulecheck/reference"
)

// Saved is the file of decisions that a reviewer saves from the site.
type Saved struct {
	Version   int             `json:"version" min:"1" max:"1"`
	By        string          `json:"by" doc:"The reviewer's name."`
	Decisions []SavedDecision `json:"decisions"`

	name string
}

// SavedDecision is a decision on one clause, with what the page showed of it.
type SavedDecision struct {
	At          yamlfile.Place
	Clause      string `json:"clause"`
	Decision    Status `json:"decision" enum:"approved,rejected"`
	Comment     string `json:"comment,omitempty" doc:"The reviewer's comment. A rejection must have a comment."`
	Fingerprint string `json:"fingerprint" doc:"The SHA-256 of all that the decision covers, as the page showed it."`
	Rejection   string `json:"rejection,omitempty" doc:"The sha256 of the ledger's entry, if the page showed that the clause had been rejected."`
}

// Fingerprint changes whenever anything that a decision covers does. Files of
// decisions store it, so the bytes that are hashed are part of their format.
func (c Content) Fingerprint() string {
	return fmt.Sprintf("%x", sha256.Sum256(appendFields(nil, c.fields())))
}

// ParseSaved reads a file of decisions.
func ParseSaved(file reference.File) (*Saved, error) {
	saved := &Saved{name: file.Name}
	if err := yamlfile.Decode(file.Name, file.Data, saved); err != nil {
		return nil, err
	}
	saved.By = oneLine(saved.By)
	if len(saved.Decisions) == 0 {
		return nil, fmt.Errorf("%s: the file holds no decision; approve or reject a clause on the site, and save it again", file.Name)
	}
	seen := map[string]bool{}
	for _, d := range saved.Decisions {
		if seen[d.Clause] {
			return nil, d.At.Errorf("%s is decided twice; keep one of the decisions", d.Clause)
		}
		seen[d.Clause] = true
		if d.Decision == Rejected && oneLine(d.Comment) == "" {
			return nil, d.At.Errorf("the rejection of %s has no comment; say why on the site, and save the file again", d.Clause)
		}
	}
	return saved, nil
}

// Keep drops the decisions on all but some clauses.
func (s *Saved) Keep(clauses []string) error {
	s.Decisions = slices.DeleteFunc(s.Decisions, func(d SavedDecision) bool { return !slices.Contains(clauses, d.Clause) })
	if len(s.Decisions) == 0 {
		return fmt.Errorf("%s: the file holds no decision on the clauses that were named; name others, or none", s.name)
	}
	return nil
}

// Accept returns the saved decisions that the ledger does not hold yet. If any
// cannot be recorded it refuses them all, and names each that is at fault.
func (r *Review) Accept(saved *Saved, by Signer) (decisions []Decision, err error) {
	var refusals []string
	for _, d := range saved.Decisions {
		decision := Decision{Clause: d.Clause, Status: d.Decision, Comment: oneLine(d.Comment)}
		if why := r.refusal(d); why != "" {
			refusals = append(refusals, "  "+d.At.Errorf("%s %s.", d.Clause, why).Error())
		} else if !r.recorded(decision, by) {
			decisions = append(decisions, decision)
		}
	}
	if refusals != nil {
		return nil, fmt.Errorf("%s: nothing was recorded, because of these decisions:\n%s\n%s", saved.name, strings.Join(refusals, "\n"), refusalRemedy)
	}
	return decisions, nil
}

const refusalRemedy = `Check that this command has the same --features, --chapter, --resolutions and --rulebook as "rulecheck docs" had.
If it has, write the site again to the same folder, with --ledger if there is one. The site keeps the other decisions, and asks for these again.
To record only some of the file's decisions now, name their clauses.`

// refusal says why a saved decision cannot be recorded, or nothing.
func (r *Review) refusal(d SavedDecision) string {
	rejection := r.Ledger.OpenRejection(d.Clause)
	switch {
	case len(r.Stated(d.Clause)) == 0:
		return "is not among the clauses that are loaded"
	case d.Fingerprint != r.Content(d.Clause).Fingerprint():
		return "has changed since the page was made"
	case d.Decision == Approved && rejection != nil && rejection.SHA256 != d.Rejection:
		return fmt.Sprintf("was rejected by %s on %s, which the page did not show", rejection.By, rejection.Day())
	}
	return ""
}

// recorded reports whether the latest entry on a clause is this very decision.
// The site saves all its decisions each time, so a file often repeats some.
func (r *Review) recorded(d Decision, by Signer) bool {
	s := r.Standing(d.Clause)
	if s.Entry == nil || by.Key != nil && s.Signer != by.Key.Fingerprint() {
		return false
	}
	sameContent := s.Entry.Covers.Fingerprint() == r.Content(d.Clause).Fingerprint()
	return sameContent && s.Entry.Decision == d.Status && s.Entry.Comment == d.Comment && s.Entry.By == by.Name
}
