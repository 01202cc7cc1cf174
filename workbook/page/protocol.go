package page

import "sponsorbook/valuation"

// A test holds these to their twins in cmd/page/script/protocol.js.

// request is one thing that the page asks for.
type request struct {
	Action   action `json:"action"`
	Language string `json:"language"`
	// ID names what is on show. Source says how to work it out, and may be left out if the engine has it.
	ID     int     `json:"id"`
	Source *source `json:"source"`
	// Moves are for a what-if, and Kind for a download.
	Moves moves        `json:"moves"`
	Kind  downloadKind `json:"kind"`

	progress func(done float64)
}

type action string

// The actions.
const (
	searchFiles action = "search"
	sortFiles   action = "sort"
	readBoxes   action = "read"
	giveExample action = "example"
	show        action = "show"
	whatIf      action = "whatif"
	download    action = "download"
)

// source is all that an answer rests on.
type source struct {
	// Files are returns and registers. Shared are curves, scenarios and parameters.
	Files  []file `json:"files"`
	Shared []file `json:"shared"`
	// Draft is the form. With one file, it changes that workbook's figures.
	Draft    *draft `json:"draft"`
	Simulate bool   `json:"simulate"`
	Compare  bool   `json:"compare"`
}

// file is one that the user chose, or that is in a folder that they chose. Its name then has its path from there, with
// slashes. The page reads none that is too large. Folder is true of one that the browser would not search.
type file struct {
	Name       string `json:"name"`
	Size       int64  `json:"size"`
	Folder     bool   `json:"folder"`
	Unreadable bool   `json:"unreadable"`
	// Slot is the place of its bytes among the request's.
	Slot int `json:"slot"`

	read func() []byte
}

type draft struct {
	// Boxes are parallel to form.Fields.
	Boxes []box `json:"boxes"`
	// Pasted is the benefits by year.
	Pasted box            `json:"pasted"`
	Kept   []keptScenario `json:"kept"`
	// Overwrite names the cells whose formulas the user has agreed to lose.
	Overwrite []string `json:"overwrite"`
}

// box is what was typed, and the language that the page was then in, which settles a figure such as 1,260.
type box struct {
	Text     string `json:"text"`
	Language string `json:"language"`
}

type keptScenario struct {
	Name  string `json:"name"`
	Moves moves  `json:"moves"`
}

// reply is what to show or to save.
type reply struct {
	State state  `json:"state"`
	HTML  string `json:"html"`
	// Roles has one for each file to sort, which is empty for a return.
	Roles []role `json:"roles,omitempty"`
	// Echoes are parallel to the boxes, and the paste's is last. Boxes fill in a form from a workbook or the
	// example, or restate it in the request's language.
	Echoes []echo `json:"echoes,omitempty"`
	Boxes  []box  `json:"boxes,omitempty"`
	// Pasted is the paste, restated likewise.
	Pasted *box `json:"pasted,omitempty"`
	// Formulas are the cells that an unconfirmed answer would type over.
	Formulas []string `json:"formulas,omitempty"`
	// Told are things to know about the files or the download, or the question to confirm.
	Told      []string       `json:"told,omitempty"`
	Downloads []downloadKind `json:"downloads,omitempty"`
	// Sliders is nil unless one fund is on show. Positions says where each stands, in words.
	Sliders     *sliders `json:"sliders,omitempty"`
	Positions   []string `json:"positions,omitempty"`
	CanSimulate bool     `json:"canSimulate"`
	CanCompare  bool     `json:"canCompare"`
	// Name is that of the file to save.
	Name string `json:"name"`
	data []byte
}

// echo is how a box was understood, or what is wrong with it.
type echo struct {
	Text     string             `json:"text"`
	Severity valuation.Severity `json:"severity"`
	// Missing is true of an error that is only a blank, which is not shown until the answer is asked for.
	Missing bool `json:"missing"`
	// Hidden is true of an empty box whose question does not arise in the fund's country.
	Hidden bool `json:"hidden"`
}

type state string

// The states. Forgotten asks for the request again, with its source.
const (
	done        state = "done"
	failed      state = "failed"
	faulty      state = "faulty"
	unconfirmed state = "unconfirmed"
	forgotten   state = "forgotten"
)

type role string

// The roles of a shared file, and of one that is not used.
const (
	curveFile      role = "curve"
	scenariosFile  role = "scenarios"
	parametersFile role = "parameters"
	unusedFile     role = "unused"
)

type downloadKind string

// The downloads.
const (
	oneWorkbook   downloadKind = "workbook"
	zipArchive    downloadKind = "zip"
	csvTable      downloadKind = "csv"
	jsonLines     downloadKind = "json"
	blankTemplate downloadKind = "template"
	blankRegister downloadKind = "register"
)

// moves are the sliders. The first three are amounts in whole units of currency, so that they keep their worth if the
// fund's units change. The rest are fractions.
type moves struct {
	// Contribution is nil until its slider has moved.
	Contribution *float64 `json:"contribution"`
	Dividend     float64  `json:"dividend"`
	Borrowing    float64  `json:"borrowing"`
	Earnings     float64  `json:"earnings"`
	RiskyAssets  float64  `json:"riskyAssets"`
	Rates        float64  `json:"rates"`
	Inflation    float64  `json:"inflation"`
	Longevity    float64  `json:"longevity"`
}

// sliders says how far the amounts go, and which markets can move this fund.
type sliders struct {
	Reach float64 `json:"reach"`
	// Paid is where the contribution's slider starts, and MostPaid where it ends.
	Paid      float64 `json:"paid"`
	MostPaid  float64 `json:"mostPaid"`
	Markets   bool    `json:"markets"`
	Inflation bool    `json:"inflation"`
}
