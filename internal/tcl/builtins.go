package tcl

import (
	"os"
	"runtime"
	"strings"
)

// The Tcl that Debian's ns-2.35 runs on.
const (
	version    = "8.6"
	patchLevel = "8.6.13"
)

func (in *Interp) registerBuiltins() {
	in.RegisterHandler("expr", &builtin{cmdExpr, compileExpr})
	in.RegisterHandler("incr", &builtin{cmdIncr, compileIncr})
	in.RegisterHandler("set", &builtin{cmdSet, compileSet})
	for name, command := range map[string]Func{
		"append": cmdAppend, "apply": cmdApply, "array": cmdArray, "catch": cmdCatch, "concat": cmdConcat,
		"error": cmdError, "eval": cmdEval, "exit": cmdExit, "for": cmdFor, "foreach": cmdForeach,
		"global": cmdGlobal, "if": cmdIf, "lappend": cmdLappend, "lindex": cmdLindex, "list": cmdList,
		"llength": cmdLlength, "lmap": cmdLmap, "proc": cmdProc, "rename": cmdRename, "return": cmdReturn,
		"source": cmdSource, "subst": cmdSubst, "throw": cmdThrow, "time": cmdTime, "trace": cmdTrace,
		"try": cmdTry, "unknown": cmdUnknown, "unset": cmdUnset, "uplevel": cmdUplevel, "upvar": cmdUpvar,
		"tailcall": cmdTailcall, "variable": cmdVariable, "while": cmdWhile,
		"break": jumpCommand("break", ErrBreak), "continue": jumpCommand("continue", ErrContinue),
		"info":      withSubcommands("info", infoSubcommands()),
		"interp":    withSubcommands("interp", interpSubcommands()),
		"namespace": withSubcommands("namespace", namespaceSubcommands()),
		"package":   withSubcommands("package", packageSubcommands()),
	} {
		in.Register(name, command)
	}
	in.registerMathCommands()
	in.packages["Tcl"] = patchLevel
	in.SeedRandom(firstSeed)
	in.defineGlobals()
}

func (in *Interp) defineGlobals() {
	globals := &in.global.vars
	globals.Create("tcl_version").value = Str(version)
	globals.Create("tcl_patchLevel").value = Str(patchLevel)
	globals.Create("auto_path").value = in.empty
	globals.Create("tcl_precision").Bind(precisionBinding{in})
	env := globals.Create("env").makeArray()
	for _, entry := range os.Environ() {
		if name, value, _ := strings.Cut(entry, "="); name != "" {
			env.Create(name).value = Str(value)
		}
	}
	family, system := "unix", strings.ToUpper(runtime.GOOS[:1])+runtime.GOOS[1:]
	if runtime.GOOS == "windows" {
		family = "windows"
	}
	machine := strings.NewReplacer("amd64", "x86_64", "arm64", "aarch64").Replace(runtime.GOARCH)
	platform := globals.Create("tcl_platform").makeArray()
	for _, field := range [][2]string{
		{"platform", family}, {"os", system}, {"byteOrder", "littleEndian"}, {"wordSize", "8"}, {"pointerSize", "8"},
		{"machine", machine}, {"user", os.Getenv("USER")}, {"pathSeparator", string(os.PathListSeparator)},
	} {
		platform.Create(field[0]).value = Str(field[1])
	}
}

type precisionBinding struct{ in *Interp }

func (b precisionBinding) Get() (*Value, error) { return b.in.Int(int64(b.in.precision)), nil }

func (b precisionBinding) Set(v *Value) error {
	digits, err := v.Int()
	if err != nil || digits < 0 || digits > maxPrecision {
		return message(`can't set "tcl_precision": improper value for precision`)
	}
	b.in.precision = uint8(digits)
	return nil
}
