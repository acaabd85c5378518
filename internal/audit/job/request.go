package job

import (
	"cmp"
	"context"
	"errors"
	"io"

	"rulecheck/internal/check"
	"rulecheck/internal/feed/profile"
	"rulecheck/internal/feed/source"
	"rulecheck/internal/stamp"
	"rulecheck/reports"
)

// Request is a job whose files are named, and not yet read. It has the fields of
// rulecheck.Options, which documents them and converts to it.
type Request struct {
	Feeds, Settlements, Trades, Previous, Against                               []string
	Profile, SettlementsProfile, TradesProfile, PreviousProfile, AgainstProfile string
	AsOf                                                                        string

	Chapters, Resolutions, Calendars []string

	Products                    []string
	Period                      string
	Months                      int
	Contracts, Columns, Require []string
	Strikes                     string

	Waivers     []string
	Baseline    string
	FailOn      reports.Severity
	MaxFindings int

	Vendor, Preparer, Ledger string

	Out          map[string]func(io.Writer, *reports.Report) error
	Bundle, Sign string

	Stdin      io.Reader
	Progress   func(done, total int64)
	SkipHashes bool
}

// Validate refuses a request for a check that cannot be meant.
func (r *Request) Validate() error {
	noFeed := len(r.Feeds) == 0
	switch {
	case noFeed && len(r.Trades) == 0:
		return errors.New("a check needs a feed, or --trades")
	case noFeed && (r.Months != 0 || len(r.Contracts) > 0):
		return errors.New("--months and --contracts need a feed, since trades do not show what is listed")
	case noFeed && len(r.Previous)+len(r.Against) > 0:
		return errors.New("--previous and --against need a feed, since trades do not show what is listed")
	case r.FailOn != "" && r.FailOn != reports.Error && r.FailOn != reports.Warning:
		return errors.New("--fail-on is error or warning")
	case r.Strikes != "" && r.Strikes != "all" && r.Strikes != "traded":
		return errors.New("--strikes is all or traded")
	case r.Sign != "" && r.Bundle == "":
		return errors.New("--sign needs --bundle")
	}
	return nil
}

// Load reads the rule files and finds the inputs. It also returns the path of each of those files.
func (r *Request) Load(ctx context.Context, finder *source.Finder) (j *Job, paths []string, err error) {
	j = &Job{Settings: r.settings(), Tool: stamp.Version(), NoHash: r.SkipHashes && r.Bundle == ""}
	if j.Now, err = stamp.Now(); err != nil {
		return nil, nil, err
	}
	var files RuleFiles
	err = cmp.Or(
		files.AddRulebook(r.Chapters, r.Resolutions, r.Calendars),
		files.Add(Waivers, r.Waivers...),
		files.addIfNamed(Baseline, r.Baseline),
		files.addIfNamed(Ledger, r.Ledger),
	)
	if err != nil {
		return nil, nil, err
	}
	for _, named := range r.inputs() {
		if err := files.AddProfile(named.role, named.profile); err != nil {
			return nil, nil, err
		}
		sources, err := finder.Find(ctx, named.paths...)
		if err != nil {
			return nil, nil, err
		}
		for _, found := range sources {
			j.Inputs = append(j.Inputs, Input{Source: found, Role: named.role})
			paths = append(paths, found.Path)
		}
	}
	j.Rules, j.LeftOut = files.Rules, finder.LeftOut
	return j, append(paths, files.Paths...), nil
}

type namedInputs struct {
	role    profile.Role
	paths   []string
	profile string
}

func (r *Request) inputs() []namedInputs {
	ofFeeds, ofTrades := r.Profile, r.TradesProfile
	if len(r.Feeds) == 0 { // With no feed, the profile is the trades' own.
		ofFeeds, ofTrades = "", cmp.Or(r.TradesProfile, r.Profile)
	}
	return []namedInputs{
		{profile.Listing, r.Feeds, ofFeeds},
		{profile.Settlements, r.Settlements, r.SettlementsProfile},
		{profile.Trades, r.Trades, ofTrades},
		{profile.Previous, r.Previous, r.PreviousProfile},
		{profile.Against, r.Against, r.AgainstProfile},
	}
}

func (r *Request) settings() reports.Settings {
	return reports.Settings{
		FailOn:      cmp.Or(r.FailOn, reports.Error),
		MaxFindings: max(cmp.Or(r.MaxFindings, check.DefaultMaxFindings), 0), // In a report, 0 lists all.
		AsOf:        r.AsOf,
		Require:     r.Require,
		Products:    r.Products,
		Period:      r.Period,
		Months:      r.Months,
		Contracts:   r.Contracts,
		Columns:     r.Columns,
		Strikes:     cmp.Or(r.Strikes, "all"),
		Vendor:      r.Vendor,
		Preparer:    r.Preparer,
	}
}
