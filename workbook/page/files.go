package page

import (
	"path"
	"slices"
	"strings"

	"sponsorbook/internal/say"
	"sponsorbook/valuation"
	"sponsorbook/workbook/internal/batch"
	"sponsorbook/workbook/internal/book"
	"sponsorbook/workbook/internal/fault"
	"sponsorbook/workbook/internal/finding"
	"sponsorbook/workbook/internal/input"
	"sponsorbook/workbook/internal/ooxml/xlsx"
)

// bytes refuses what the page could not read.
func (f *file) bytes() ([]byte, error) {
	switch {
	case f.Folder:
		return nil, fault.New(isAFolder)
	case f.Unreadable:
		return nil, fault.New(unreadable)
	case f.Size > xlsx.MaxFileSize:
		return nil, batch.TooLarge(xlsx.MaxFileSize)
	}
	return f.read(), nil
}

func (f *file) workbook() (*xlsx.Book, error) {
	data, err := f.bytes()
	if err != nil {
		return nil, err
	}
	return xlsx.Open(data)
}

func (f *file) open(a *input.Assumptions) (*book.Book, error) {
	data, err := f.bytes()
	if err != nil {
		return nil, err
	}
	return book.OpenNamed(f.Name, data, a)
}

// search goes by the names alone, so that the page need read only the files that the commands would take.
func (r *request) search() reply {
	out := reply{State: done, Roles: make([]role, len(r.Source.Files))}
	for k, f := range r.Source.Files {
		// A search passes over a bin, unless it starts there.
		names := strings.Split(f.Name, "/")
		inFolder := len(names) > 1
		if (inFolder && !f.Folder && !batch.IsWorkbook(f.Name)) ||
			slices.ContainsFunc(names[min(1, len(names)-1):], batch.IsDebris) {
			out.Roles[k] = unusedFile
		}
	}
	if !slices.Contains(out.Roles, "") {
		out.Told = []string{r.printer().Words(noWorkbookFound)}
	}
	return out
}

// sort tells the returns from the files that apply to them all. It refuses one of those that has a fault, and says
// when one takes the place of another.
func (r *request) sort() reply {
	out := reply{State: done, Roles: make([]role, len(r.Source.Files))}
	inUse := map[role]string{}
	for _, f := range r.Source.Shared {
		inUse[f.role()] = f.Name
	}
	for k, f := range r.Source.Files {
		if out.Roles[k] = f.role(); out.Roles[k] == "" {
			continue
		}
		if failure := r.apply(f, &input.Assumptions{}); failure != nil {
			out.Roles[k], out.HTML = unusedFile, out.HTML+failure.HTML
			continue
		}
		if earlier, taken := inUse[out.Roles[k]]; taken && earlier != f.Name {
			replaced := r.printer().Words(oneOfAKind, say.Text("name", f.Name), say.Text("other", earlier))
			out.Told = append(out.Told, replaced)
		}
		inUse[out.Roles[k]] = f.Name
	}
	return out
}

// role is empty for a return, and for a file that will fail in its turn as one.
func (f *file) role() role {
	opened, err := f.workbook()
	if err != nil {
		return ""
	}
	switch gives := input.RoleOf(opened); {
	case gives&input.GivesCurve != 0:
		return curveFile
	case gives&input.GivesScenarios != 0:
		return scenariosFile
	case gives&input.GivesParameters != 0:
		return parametersFile
	}
	return ""
}

// assumptions reads the shared files as the command line's flags would.
func (r *request) assumptions() (*input.Assumptions, *reply) {
	a := &input.Assumptions{}
	if r.Source.Simulate {
		a.Settings, a.Described = []input.Setting{input.Simulate()}, []string{"the simulation"}
	}
	for _, f := range r.Source.Shared {
		if failure := r.apply(f, a); failure != nil {
			return nil, failure
		}
	}
	return a, nil
}

// apply refuses a file even for a warning, as the commands do, since every fund would inherit the doubt.
func (r *request) apply(f file, a *input.Assumptions) *reply {
	opened, err := f.workbook()
	if err != nil {
		return r.refusal(f.Name, err)
	}
	var onScenarios, onTables []finding.Located
	gives := input.RoleOf(opened)
	if gives&input.GivesCurve != 0 {
		if a.Curve, err = input.ReadRelease(f.Name, opened); err != nil {
			return r.refusal(f.Name, err)
		}
	}
	if gives&input.GivesScenarios != 0 {
		a.Scenarios, onScenarios = input.ReadScenarios(f.Name, opened)
	}
	if gives&input.GivesParameters != 0 {
		a.Parameters, onTables = input.ReadParameters(f.Name, opened)
	}
	if faults := slices.DeleteFunc(append(onScenarios, onTables...),
		func(f finding.Located) bool { return f.Severity == valuation.Note }); len(faults) > 0 {
		return new(r.failure(f.Name, faults...))
	}
	a.Described = append(a.Described, f.Name)
	return nil
}

// completedName differs from the original's, so that saving it does not replace that.
func completedName(p *say.Printer, name string) string {
	extension, suffix := path.Ext(name), " "+p.Words(completed)
	stem := strings.TrimSuffix(strings.TrimSuffix(name, extension), suffix)
	if !strings.HasPrefix(strings.ToLower(extension), ".xl") {
		extension = ".xlsx"
	}
	return stem + suffix + extension
}
