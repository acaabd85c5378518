package check_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"rulecheck/internal/audit/job"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/testkit"
	"rulecheck/reference"
	"rulecheck/reports"
)

func (r *run) previous(text string) *run { return r.input(profile.Previous, "last-good.csv", text) }

func (r *run) against(text string) *run { return r.input(profile.Against, "other.csv", text) }

func (r *run) shipped(codes ...string) *run {
	for _, code := range codes {
		chapter, _ := reference.FindOptional(code)
		r.Rules = append(r.Rules, job.Rule{File: chapter.File, Kind: job.Chapter})
	}
	return r
}

func evidence(r *reports.Report, source string) reports.Evidence {
	return r.Evidence[slices.IndexFunc(r.Evidence, func(e reports.Evidence) bool { return e.Source == source })]
}

// shownBy lists one source's findings as the rows that they are about would begin.
func shownBy(r *reports.Report, source string) (rows []string) {
	for _, f := range r.Findings {
		if f.Evidence == source {
			rows = append(rows, strings.Join([]string{f.Code, f.Product, f.ContractMonth, f.PutCall, f.Strike}, ","))
		}
	}
	return rows
}

const julyBulletin = "data/cme/stlcomex-2020-07-22.txt"

// metalsIn reads gold and silver options from a bulletin's text by its fixed
// columns, with none of the checker's code, as product, month, side and strike.
func metalsIn(t *testing.T, bulletin string) (options []string) {
	months := strings.Fields("JAN FEB MAR APR MAY JUN JLY AUG SEP OCT NOV DEC")
	var section []string
	for line := range strings.Lines(bulletin) {
		words := strings.Fields(line)
		if len(words) == 0 {
			continue
		}
		strike, err := strconv.Atoi(words[0])
		switch {
		case err != nil && words[0] != "TOTAL":
			section = words
		case err == nil && (section[0] == "OG" || section[0] == "SO"):
			if section[0] == "OG" {
				strike *= 100
			}
			month := slices.Index(months, section[1][:3]) + 1
			options = append(options, fmt.Sprintf("%s,20%s-%02d,%c,%s", section[0], section[1][3:], month, section[len(section)-1][0], cents(strike)))
		}
	}
	testkit.Equal(t, 13_608+4_118, len(options))
	return options
}

func listingOn(day string, options []string) string {
	return "product,contract_month,put_call,strike,trade_date\n" + strings.Join(options, ","+day+"\n") + "," + day + "\n"
}

// findsEachChange removes one option at a time, and adds one at a time, and wants just that one named.
func findsEachChange(t *testing.T, options []string, trials int, check func(options []string) *run) {
	random := rand.New(rand.NewPCG(4, 0))
	for range trials {
		i := random.IntN(len(options))
		r := check(slices.Delete(slices.Clone(options), i, i+1)).report()
		testkit.Equal(t, []string{"option-missing," + options[i]}, shownBy(r, "against"))
		testkit.Equal(t, reports.Fails, r.Verdict)

		invented := options[i] + "7" // a strike between two cents
		r = check(slices.Insert(slices.Clone(options), i, invented)).report()
		testkit.Equal(t, []string{"option-extra," + invented}, shownBy(r, "against"))
		f := r.Findings[slices.IndexFunc(r.Findings, func(f reports.Finding) bool { return f.Code == "option-extra" })]
		testkit.Equal(t, []any{reports.Fails, i + 2, true}, []any{r.Verdict, f.Line, strings.HasPrefix(f.Source, invented)})
	}
}

func TestACSVIsHeldAgainstTheBulletinThatItWasMadeFrom(t *testing.T) {
	bulletin := testkit.Shared(t, julyBulletin)
	options := metalsIn(t, testkit.Read(t, bulletin))
	for _, chapters := range [][]string{{"OG", "SO"}, nil} {
		check := func(options []string) *run {
			return of(t, listingOn("2020-07-22", options)).shipped(chapters...).path(profile.Against, bulletin)
		}
		r := check(options).finds(counts{})
		e := evidence(r, "against")
		testkit.Equal(t, []any{reports.Conforms, reports.Pass, false, len(options)}, []any{r.Verdict, e.Status, e.Partial, e.Rows})
		findsEachChange(t, options, 2, check)
	}
}

func TestJulysBulletinHasLostNothingSinceFebruary(t *testing.T) {
	february := testkit.Shared(t, "data/cme/stlcomex-2020-02-10.txt")
	r := shared(t, julyBulletin).shipped("OG", "SO").path(profile.Previous, february).report()
	e := evidence(r, "previous")
	testkit.Equal(t, []any{reports.Conforms, reports.Pass}, []any{r.Verdict, e.Status})
	for _, product := range []string{"OG", "SO", "HX"} { // Copper's chapter is not loaded.
		testkit.Equal(t, true, slices.Contains(e.Products, product))
	}
	newRun(t).path(profile.Listing, february).shipped("OG", "SO").path(profile.Previous, testkit.Shared(t, julyBulletin)).refused("2020-07-22", "after the feed's 2020-02-10")
}

// madeUp is a product that has no chapter.
var madeUp = func() (options []string) {
	for _, month := range []string{"2027-03", "2027-06"} {
		for _, side := range "CP" {
			for strike := -50; strike <= 200; strike += 25 {
				options = append(options, fmt.Sprintf("XQZ,%s,%c,%s", month, side, cents(strike)))
			}
		}
	}
	return options
}()

func TestTwoListingsOfAProductWithNoChapter(t *testing.T) {
	reversed := slices.Clone(madeUp)
	slices.Reverse(reversed)
	check := func(options []string) *run {
		r := of(t, listingOn("2026-12-24", options)).against(listingOn("2026-12-24", reversed))
		r.Settings.Period, r.Settings.Columns = "2026-12-24", []string{"strike"}
		return r
	}
	r := check(madeUp).finds(counts{})
	testkit.Equal(t, []any{reports.Conforms, 44, []string{"XQZ"}}, []any{r.Verdict, r.Summary.Rows, evidence(r, "against").Products})
	findsEachChange(t, madeUp, 20, check)

	const waiver = "version: 1\nwaivers:\n  - {code: option-missing, scope: {product: xqz, strike: [-0.50]}, reason: made up, owner: ops, until: 2027-01-01}\n"
	r = check(madeUp[1:]).rule(job.Waivers, waiver).report()
	testkit.Equal(t, []any{reports.Conforms, reports.Waived}, []any{r.Verdict, evidence(r, "against").Status})
}

func TestExpiriesTellApartTheSeriesOfAProductWithNoChapter(t *testing.T) {
	const columns = "trade_date,product,expiry,put_call,strike\n"
	const first, second = "2026-12-24,XQZ,2027-01-08,C,5\n2026-12-24,XQZ,2027-01-08,P,5\n", "2026-12-24,XQZ,2027-01-15,C,5\n2026-12-24,XQZ,2027-01-15,P,5\n"
	r := of(t, columns+first).against(columns + first + second).finds(counts{"option-missing": 1})
	testkit.Contains(t, r.Findings[0].Message, "2027-01-15")
	of(t, columns+first).against(listingOn("2026-12-24", madeUp)).refused("XQZ", "only expiries")
}

func TestAnUnknownScaleIsNotCompared(t *testing.T) {
	bulletin := testkit.Shared(t, julyBulletin)
	options := append(metalsIn(t, testkit.Read(t, bulletin)), "HRO,2020-09,C,500")
	r := of(t, listingOn("2020-07-22", options)).path(profile.Against, bulletin).finds(counts{})
	e := evidence(r, "against")
	testkit.Equal(t, []any{true, []string{"HRO"}}, []any{e.Partial, e.NotCovered[0].Products})
	testkit.Contains(t, e.NotCovered[0].Reason, "scale")
}

func TestAFeedDoesNotVouchForItself(t *testing.T) {
	for _, role := range []profile.Role{profile.Previous, profile.Against} {
		path := testkit.Write(t, "feed.csv", whole)
		newRun(t).path(profile.Listing, path).path(role, path).refused("cannot vouch for itself")
		e := evidence(of(t, whole).input(role, "copy.csv", whole).finds(counts{}), role.String())
		testkit.Equal(t, true, e.Partial)
		testkit.Contains(t, e.NotCovered[0].Reason, "byte for byte")
	}
}

func TestTheFeedsProfileReadsOnlyFilesThatAreLaidOutLikeIt(t *testing.T) {
	const lines = "columns: {strike: Cents}\nscales: {strike: {\"*\": 100}}\ntrade_date_from_name: YYYYMMDD\n"
	const vendors = "product,contract_month,put_call,Cents,expiry\n5M,2012-07,C,-20,2012-06-29\n5M,2012-07,P,-20,2012-06-29\n"
	const more = "5M,2012-07,C,-90,2012-06-29\n"
	feed := func() *run { return newRun(t).input(profile.Listing, "vendor-20120614.csv", vendors).profile(lines) }
	testkit.Equal(t, []string{"option-lost,5M,2012-07,C,-0.90"}, shownBy(feed().previous(vendors+more).report(), "previous"))
	exchanges := listingOn("2012-06-14", []string{"5M,2012-07,C,-0.20", "5M,2012-07,P,-0.20", "5M,2012-07,C,-0.90"})
	testkit.Equal(t, []string{"option-missing,5M,2012-07,C,-0.90"}, shownBy(feed().against(exchanges).report(), "against"))
}

func TestADamagedOtherListingConvictsNoOption(t *testing.T) {
	other := strings.Replace(whole, "C,-0.20,", "C,oops,", 1)
	r := of(t, whole).against(other).finds(counts{"option-extra": 1})
	testkit.Equal(t, []any{reports.Conforms, true}, []any{r.Verdict, evidence(r, "against").Partial})
}

func TestComparingMakesNoClauseCountAsChecked(t *testing.T) {
	alone := of(t, whole).report()
	compared := of(t, whole).against(header + ladder("2012-06-14", "-0.2350", -34, -13)).finds(counts{"option-missing": 2})
	testkit.Equal(t, alone.Clauses, compared.Clauses)
}

func TestCorrectionsApplyInEveryFile(t *testing.T) {
	const columns = "trade_date,product,contract_month,put_call,strike,expiry,action\n"
	rows := func(day, product string) (plain, corrected string) {
		row := func(month, side, expiry, action string) string {
			return strings.Join([]string{day, product, month, side, "0.10", expiry, action}, ",") + "\n"
		}
		plain = columns + row("2012-07", "C", "2012-06-29", "add") + row("2012-07", "P", "2012-06-29", "add")
		corrected = columns + row("2012-07", "C", "2012-06-28", "add") + row("2012-07", "P", "2012-06-29", "add") + row("2012-08", "C", "2012-07-31", "add") +
			row("2012-07", "C", "2012-06-29", "modify") + row("2012-08", "C", "2012-07-31", "delete")
		return plain, corrected
	}
	for _, product := range []string{"5M", "XQZ"} {
		plain, corrected := rows("2012-06-14", product)
		testkit.Equal(t, nil, shownBy(of(t, plain).against(corrected).report(), "against"))
		testkit.Equal(t, nil, shownBy(of(t, corrected).against(plain).report(), "against"))
	}
	today, _ := rows("2012-06-14", "5M")
	_, yesterday := rows("2012-06-13", "5M")
	testkit.Equal(t, nil, shownBy(of(t, today).previous(yesterday).report(), "previous"))
}

func TestAnotherListingGivesTheMoneyToAFeedThatHasNone(t *testing.T) {
	var options []string
	for _, side := range "CP" {
		for strike := 6600; strike <= 7400; strike += 100 {
			options = append(options, fmt.Sprintf("LO,2027-03,%c,%d", side, strike))
		}
	}
	scaled := listingOn("2026-12-23", options)
	testkit.Equal(t, nil, shownBy(of(t, scaled).shipped("LO").against(scaled).report(), "shape"))
	withMoney := strings.NewReplacer("trade_date\n", "trade_date,underlying_settle\n", "-23\n", "-23,70.10\n").Replace(scaled)
	testkit.Equal(t, reports.Fail, evidence(of(t, scaled).shipped("LO").against(withMoney).report(), "shape").Status)
}
