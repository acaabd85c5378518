package signoff_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"rulecheck/internal/audit/signing"
	"rulecheck/internal/review/catalog"
	"rulecheck/internal/review/signoff"
	"rulecheck/internal/review/wording"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
	"rulecheck/reports"
)

// These are made up.
const (
	feature = `Feature: X1.01 Prices
  Prices are in dollars.

  Background:
    Given the XX option

  @X1.01 @wording:0123456789ab
  Rule: X1.01 Prices
    A price must be in whole cents.

    Reading R5, The last day of a listing: as quoted.

    Background:
      Given the exchange closes specially on Monday 2 May 2011

    @R5
    Scenario Outline: Cents
      A note.

      Then a price of <price> is valid
      And a feed file reads:
        """
        product,price
        """
      And a feed lists:
        | price |
        | 0.02  |

      Examples: Small
        | price | why |
        | 0.01  | one |

      Examples:
        | price | reason |
        | 9.99  | many   |

  @X1.02
  Rule: X1.02 Limits
    There are none.
`
	chapter = "version: 1\nchapter: X1\nproduct: XX\nclauses: {prices: '01', limits: '02'}\nterms: {tick: 0.01, price_limits: none}\n"
)

// newReview makes some replacements in the feature and the chapter.
func newReview(t *testing.T, ledger string, pairs ...string) *signoff.Review {
	t.Helper()
	edit := strings.NewReplacer(pairs...)
	file, err := catalog.Parse("x.feature", edit.Replace(feature))
	testkit.Must(t, err)
	r := &signoff.Review{Subject: signoff.Subject{Clauses: file.Clauses}}
	r.Rulebook, err = reference.New(reference.Sources{Chapters: []reference.File{{Name: "x.yaml", Data: []byte(edit.Replace(chapter))}}})
	testkit.Must(t, err)
	r.Ledger, err = signoff.Parse(reference.File{Name: "l.yaml", Data: []byte(ledger)})
	testkit.Must(t, err)
	return r
}

// verdict is a decision that a test gives on several clauses.
type verdict struct {
	signoff.Signer
	Status  signoff.Status
	Comment string
}

var (
	desk    = signoff.Signer{Name: "Compliance desk", At: time.Date(2026, 3, 2, 9, 0, 0, 0, time.UTC)}
	approve = verdict{Signer: desk, Status: signoff.Approved}
	reject  = verdict{Signer: desk, Status: signoff.Rejected, Comment: "Ask the exchange"}
)

func sign(t *testing.T, r *signoff.Review, v verdict, clauses ...string) string {
	t.Helper()
	var decisions []signoff.Decision
	for _, clause := range clauses {
		decisions = append(decisions, signoff.Decision{Clause: clause, Status: v.Status, Comment: v.Comment})
	}
	data, err := r.Sign(t.Context(), v.Signer, decisions...)
	testkit.Must(t, err)
	return string(data)
}

func shown(s signoff.Standing) string {
	return fmt.Sprint(s.Status, ": ", s.Sentence(), " ", s.Changes)
}

func newKey(t *testing.T) *signing.Key {
	t.Helper()
	private, _, err := signing.NewKeyPair()
	testkit.Must(t, err)
	key, err := signing.ParseKey("key", private)
	testkit.Must(t, err)
	return key
}

func TestAChangeToAnythingCoveredMakesAClauseStale(t *testing.T) {
	ledger := sign(t, newReview(t, ""), approve, "X1.01", "X1.02")
	for _, c := range []struct{ old, now, want string }{
		{"must be", "must not be", "{statement [A price must {+not+} be in whole cents.]}"},
		{"Rule: X1.01 Prices", "Rule: X1.01 Premiums", "[-Prices-] {+Premiums+}"},
		{"as quoted", "misquoted", "{readings"},
		{"@R5", "@R5 @R6", "{+Reading R6"},
		{"0123456789ab", "ba9876543210", "exchange's wording"},
		{"Monday 2 May", "Tuesday 3 May", "Background Given the exchange closes specially on [-Monday 2-] {+Tuesday 3+} May 2011"},
		{"A note", "No note", "{examples [Scenario Cents"},
		{"is valid", "is invalid", "[-valid-] {+invalid+}"},
		{"product,price", "product, price", "{examples"},
		{"0.02", "0.03", "| [-0.02-] {+0.03+} |"},
		{"| price | why |", "| why | price |", "{examples"},
		{"Small", "Large", "{examples"},
		{"        | 9.99  | many   |\n", "", "[-| 9.99 | many |-]"},
		{"tick: 0.01", "tick: 0.05", "{terms [tick: [-0.01-] {+0.05+}]}"},
		{"tick: 0.01", "tick: 0.01, cabinet_price: 0.001", "{+cabinet_price: 0.001+}"},
	} {
		r := newReview(t, ledger, c.old, c.now)
		testkit.Contains(t, shown(r.Standing("X1.01")), "stale: approved by Compliance desk on 2026-03-02", c.want)
		testkit.Equal(t, signoff.Approved, r.Standing("X1.02").Status)
	}
	for _, shared := range [][]string{{"in dollars", "in euros"}, {"the XX option", "the YY option"}, {"product: XX", "product: YY"}} {
		r := newReview(t, ledger, shared...)
		testkit.Equal(t, "2 stale", signoff.Tally([]signoff.Standing{r.Standing("X1.01"), r.Standing("X1.02")}))
	}
	relaid := newReview(t, ledger, "must be", "must\n    be", "  @X1.01", "  # A comment.\n\n  @X1.01", "| 0.02  |", "|0.02|", "tick: 0.01", "tick: 0.010")
	testkit.Equal(t, signoff.Approved, relaid.Standing("X1.01").Status)
}

func TestASignedClauseCannotVanish(t *testing.T) {
	r := newReview(t, sign(t, newReview(t, ""), approve, "X1.02"), "X1.02", "X1.03", "'02'", "'03'")
	testkit.Equal(t, []string{"X1.01", "X1.02", "X1.03"}, r.All())
	testkit.Contains(t, shown(r.Standing("X1.02")), "stale", "[-There are none.-]")
}

func TestEveryShippedTermIsCoveredBySomeClause(t *testing.T) {
	chapters := reference.Builtin()
	for _, c := range reference.Optional() {
		chapters = append(chapters, c.File)
	}
	book, err := reference.New(reference.Sources{Chapters: chapters})
	testkit.Must(t, err)
	for _, p := range book.Products() {
		for _, term := range catalog.Terms(p, "") {
			if !slices.ContainsFunc(p.Topics(), func(topic reference.Topic) bool { return slices.Contains(catalog.Terms(p, p.Clause(topic)), term) }) {
				t.Errorf("%s: no clause covers %s", p.Chapter, term.Key)
			}
		}
	}
}

func TestTheReviewersCopyIsHeldToWhatWasSigned(t *testing.T) {
	const text = "Prices move by one cent."
	withCopy := func(ledger, text string) *signoff.Review {
		r := newReview(t, ledger, "0123456789ab", wording.Fingerprint("Prices move by one cent."))
		if text != "" {
			r.Copies = wording.Copies{"X1": {Clauses: map[string]string{"X1.01": text}}}
		}
		return r
	}
	for signed, want := range map[string]string{text: "Prices move by [-one-] {+half a+} cent.", "": "It now reads: Prices move by half a cent."} {
		ledger := sign(t, withCopy("", signed), approve, "X1.01")
		testkit.Equal(t, signoff.Approved, withCopy(ledger, text).Standing("X1.01").Status)
		testkit.Equal(t, signoff.Approved, withCopy(ledger, "").Standing("X1.01").Status)
		testkit.Contains(t, shown(withCopy(ledger, "Prices move by half a cent.").Standing("X1.01")), "stale", want)
	}
}

func TestSigningWithoutTheCopyLeavesAWordingFlagged(t *testing.T) {
	const written, amended = "Prices move by one cent.", "Prices move by half a cent."
	review := func(ledger, writtenFrom, own string) *signoff.Review {
		r := newReview(t, ledger, "0123456789ab", wording.Fingerprint(writtenFrom))
		if own != "" {
			r.Copies = wording.Copies{"X1": {Clauses: map[string]string{"X1.01": own}}}
		}
		return r
	}
	signAgain := func(ledger, writtenFrom, own string) string {
		ledger = sign(t, review(ledger, writtenFrom, own), approve, "X1.01")
		return shown(review(ledger, writtenFrom, "").Standing("X1.01"))
	}
	for _, first := range []verdict{approve, reject} {
		flagged := sign(t, review("", written, amended), first, "X1.01")
		testkit.Contains(t, signAgain(flagged, written, ""), "unsigned: ", "needs review (changed) in the copy that --rulebook gave on 2026-03-02")
		testkit.Contains(t, signAgain(flagged, amended, ""), "approved: ")
		testkit.Contains(t, signAgain(flagged, written, written), "approved: ")
	}
	sound := sign(t, review("", written, written), approve, "X1.01")
	testkit.Contains(t, signAgain(sound, amended, ""), "approved: ")

	lacking := review(sound, written, "")
	lacking.Copies = wording.Copies{"X2": {}}
	testkit.Contains(t, shown(lacking.Standing("X1.01")), "unsigned: ", "--rulebook has no copy of the chapter")
}

func TestASecondRejectionDoesNotHideTheFirst(t *testing.T) {
	second := verdict{Signer: signoff.Signer{Name: "Audit desk"}, Status: signoff.Rejected, Comment: "A slip"}
	ledger := sign(t, newReview(t, sign(t, newReview(t, ""), reject, "X1.01")), second, "X1.01")
	s := newReview(t, ledger).Standing("X1.01")
	testkit.Equal(t, []any{"A slip", 1, "Ask the exchange"}, []any{s.Entry.Comment, len(s.Open), s.Open[0].Comment})
}

func TestAnEntryThatWasTamperedWithNeverApproves(t *testing.T) {
	first := sign(t, newReview(t, ""), approve, "X1.01")
	both := sign(t, newReview(t, first), reject, "X1.01")
	second, added := strings.CutPrefix(both, first)
	testkit.Equal(t, []any{true, signoff.Rejected}, []any{added, newReview(t, both).Standing("X1.01").Status})
	head, approval, _ := strings.Cut(first, "signoffs:\n")
	for ledger, want := range map[string]string{
		strings.Replace(both, "decision: rejected", "decision: approved", 1): "was edited after it was made",
		strings.Replace(first, "Compliance desk", "Audit desk", 1):           "l.yaml:5 was edited",
		strings.Replace(first, "whole cents", "half cents", 1):               "was edited",
		first + strings.Replace(second, "X1.01", "X1.02", 1):                 "was followed by another",
	} {
		r := newReview(t, ledger, "whole cents", "half cents")
		testkit.Contains(t, shown(r.Standing("X1.01")), "unsigned: ", want)
		testkit.Equal(t, signoff.Approved, newReview(t, sign(t, newReview(t, ledger), approve, "X1.01")).Standing("X1.01").Status)
	}
	for _, ledger := range []string{both + approval, head + "signoffs:\n" + second + approval} {
		testkit.Contains(t, shown(newReview(t, ledger).Standing("X1.01")), "rejected: ", "is out of its order")
		testkit.Equal(t, signoff.Approved, newReview(t, sign(t, newReview(t, ledger), approve, "X1.01")).Standing("X1.01").Status)
	}
}

func TestKeys(t *testing.T) {
	desk, stranger := approve, approve
	desk.Key, stranger.Key = newKey(t), newKey(t)
	standing := func(ledger string, trusted ...*signing.Key) string {
		r := newReview(t, ledger)
		r.Trusted = trusted
		return shown(r.Standing("X1.01"))
	}
	signed, forged := sign(t, newReview(t, ""), desk, "X1.01"), sign(t, newReview(t, ""), stranger, "X1.01")
	testkit.Contains(t, standing(signed), "approved: ", "with key "+desk.Key.Fingerprint()[:16])
	testkit.Contains(t, standing(signed, stranger.Key, desk.Key), "approved: ", "the given key")
	testkit.Contains(t, standing(forged, desk.Key), "unsigned: ", "not a given key")
	testkit.Contains(t, standing(sign(t, newReview(t, ""), approve, "X1.01"), desk.Key), "unsigned: ", "has no signature")

	genuine, other := newReview(t, signed).Ledger.Entries[0].Signature, newReview(t, forged).Ledger.Entries[0].Signature
	testkit.Contains(t, standing(strings.Replace(signed, genuine, other, 1)), "unsigned: ", "signature that does not hold")
	testkit.Contains(t, standing(strings.Replace(signed, "signature:", "# signature:", 1)), "unsigned: ", "signature that does not hold")
}

func TestAnyTextAndAnyLayoutSurvive(t *testing.T) {
	ledger := "version: 1\r\nsignoffs: []\r\n"
	for _, text := range []string{"null", "007", "a: b # c", `it's "so" \ 100%`, "- [x] {y}, *z &w", "é 漢 😀 \u200b\x01\x7f", "yes no", "'", `"`} {
		d := approve
		d.Name, d.Comment = text, text
		ledger = sign(t, newReview(t, ledger), d, "X1.01")
		s := newReview(t, ledger).Standing("X1.01")
		testkit.Equal(t, []any{signoff.Approved, text}, []any{s.Status, s.Entry.By})
	}
	testkit.Contains(t, sign(t, newReview(t, ledger+"# Mine.\r\n"), approve, "X1.02"), ledger+"# Mine.\r\n")
}

// The stored ledger is of the made-up feature above. It is never regenerated.
func TestFormatVersion1StillOpens(t *testing.T) {
	ledger := testkit.Read(t, "testdata/version-1.yaml")
	testkit.Must(t, testkit.Schema[signoff.Ledger](t, "schemas/ledger.schema.json", "rulecheck ledger of sign-offs", true)(ledger))
	r := newReview(t, ledger)
	s := r.Standing("X1.02")
	testkit.Equal(t, []any{0, signoff.Rejected, true}, []any{len(r.Ledger.Damaged()), s.Status, s.Signer != ""})
}

func TestAReportShowsEachClausesStanding(t *testing.T) {
	files, err := catalog.Builtin()
	testkit.Must(t, err)
	r := newReview(t, "")
	r.Clauses = catalog.Clauses(files)
	r.Rulebook, err = reference.New(reference.Sources{Chapters: reference.Builtin()})
	testkit.Must(t, err)
	testkit.Equal(t, 49, len(r.All()))
	ledger := reference.File{Name: "l.yaml", Data: []byte(sign(t, r, approve, "902A.01", "902A.06"))}

	amendment := "version: 1\nresolutions: {product: 9T, effective: 2015-12-01, source: made up, terms: {tick: 0.05}}"
	amended := reference.Sources{Chapters: reference.Builtin(), Resolutions: []reference.File{{Name: "r.yaml", Data: []byte(amendment)}}}
	report := &reports.Report{Clauses: []reports.Clause{{Clause: "902A.01"}, {Clause: "902A.06"}, {Clause: "520B.01"}}}
	testkit.Must(t, signoff.Annotate(t.Context(), report, ledger, amended))
	testkit.Equal(t, []*reports.Review{
		{Status: "approved", By: "Compliance desk", Date: "2026-03-02"},
		{Status: "stale", By: "Compliance desk", Date: "2026-03-02", Comment: "it was approved, but the terms changed since"},
		{Status: "unsigned"},
	}, []*reports.Review{report.Clauses[0].Review, report.Clauses[1].Review, report.Clauses[2].Review})
}

func TestWhatAResolutionSaysOfSingleMonthsIsCovered(t *testing.T) {
	review := func(ledger, change string) *signoff.Review {
		r, sources := newReview(t, ledger), reference.Sources{Chapters: reference.Builtin()}
		if change != "" {
			sources.Resolutions = []reference.File{{Name: "r.yaml", Data: []byte("version: 1\nresolutions: {product: 9T, effective: 2011-05-02, source: made up, " + change + "}")}}
		}
		var err error
		r.Rulebook, err = reference.New(sources)
		testkit.Must(t, err)
		return r
	}
	clauses := []string{"902A.01", "902A.03", "902A.05(A)", "902A.06"}
	ledger := sign(t, review("", ""), approve, clauses...)
	for change, want := range map[string][]string{
		"contracts: [{month: 2011-06, expiry: 2011-05-26}]":           {"902A.01"},
		"contracts: [{month: 2012-06, first_trade_date: 2011-05-26}]": {"902A.03", "902A.05(A)"},
		"listed_months: [2011-06, 2011-07]":                           {"902A.03"},
	} {
		r := review(ledger, change)
		testkit.Equal(t, want, slices.DeleteFunc(slices.Clone(clauses), func(c string) bool { return r.Standing(c).Status != signoff.Stale }))
		testkit.Equal(t, signoff.Approved, review(sign(t, r, approve, want[0]), change).Standing(want[0]).Status)
	}
}

func TestNewWordsAroundAClauseMakeItStale(t *testing.T) {
	const text = "Chapter X1\nX1.01 PRICES\nPrices move by one cent.\nX1.02 ABSENCE OF LIMITS\nThere are none.\n"
	withCopy := func(ledger, text string) *signoff.Review {
		r := newReview(t, ledger, "@wording:0123456789ab", "@wording:"+wording.Fingerprint("Prices move by one cent.")+" @heading:"+wording.Fingerprint("Chapter X1 PRICES"))
		if text != "" {
			r.Copies = wording.Copies{"X1": wording.Split("X1", []byte(text))}
		}
		return r
	}
	for _, signed := range []string{text, ""} {
		ledger := sign(t, withCopy("", signed), approve, "X1.01")
		for edited, want := range map[string]signoff.Status{
			strings.ReplaceAll(text, " ", "\n"):                           signoff.Approved,
			strings.Replace(text, "ABSENCE", "PRESENCE", 1):               signoff.Approved,
			strings.Replace(text, "PRICES", "OLD PRICES", 1):              signoff.Stale,
			"This is repealed.\n" + text:                                  signoff.Stale,
			text + "X1.03 MORE\nPrices are free.":                         signoff.Stale,
			strings.Replace(text, "cent.", "cent. (B) Not after May.", 1): signoff.Stale,
			strings.Replace(text, "X1.01", "X1.01 PRICES None. X1.01", 1): signoff.Stale,
		} {
			r := withCopy(ledger, edited)
			testkit.Equal(t, []any{edited, want}, []any{edited, r.Standing("X1.01").Status})
			if r.Copies["X1"].Clauses["X1.01"] != "" {
				// Signing again accepts a new rule, but a changed heading or opening takes an edit of the feature.
				again := signoff.Approved
				if !strings.HasPrefix(strings.Join(strings.Fields(edited), " "), "Chapter X1 X1.01 PRICES Prices") {
					again = signoff.Unsigned
				}
				ledger := sign(t, r, approve, "X1.01")
				testkit.Equal(t, []any{edited, again, again}, []any{edited, withCopy(ledger, edited).Standing("X1.01").Status, withCopy(ledger, "").Standing("X1.01").Status})
			}
		}
	}
}

func TestARemovedEntryIsSeenAndAMergeIsNotOne(t *testing.T) {
	add := func(ledger string, d verdict, clause string) string {
		return strings.TrimPrefix(sign(t, newReview(t, ledger), d, clause), ledger)
	}
	statuses := func(ledger string) string {
		r := newReview(t, ledger)
		return fmt.Sprint(r.Standing("X1.01").Status, " ", r.Standing("X1.02").Status, " ", len(r.Ledger.Damaged()))
	}
	base := add("", approve, "X1.01")
	rejection := add(base, reject, "X1.01")
	second := add(base+rejection, approve, "X1.02")
	third := add(base+rejection+second, approve, "X1.02")
	testkit.Equal(t, "rejected approved 0", statuses(base+rejection+second))
	testkit.Equal(t, "unsigned approved 1", statuses(base+second))
	testkit.Equal(t, "unsigned unsigned 1", statuses(base+third))
	testkit.Equal(t, "approved approved 1", statuses(base+second+add(base+second, approve, "X1.01")))

	theirs := add(base, approve, "X1.02")
	testkit.Equal(t, "rejected approved 0", statuses(base+rejection+theirs))
	testkit.Equal(t, "rejected approved 0", statuses(base+theirs+rejection))
	testkit.Equal(t, "unsigned approved 1", statuses(base+theirs+add(base+rejection+theirs, approve, "X1.02")))

	unaware := add(base, approve, "X1.01")
	again := add(base+unaware, approve, "X1.01")
	for _, merged := range []string{base + rejection + unaware, base + unaware + rejection, base + rejection + unaware + again} {
		testkit.Equal(t, "rejected unsigned 0", statuses(merged))
		testkit.Equal(t, "Ask the exchange", newReview(t, merged).Standing("X1.01").Open[0].Comment)
		testkit.Equal(t, "approved unsigned 0", statuses(merged+add(merged, approve, "X1.01")))
	}
}
