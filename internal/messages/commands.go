package messages

func commandMessages() catalogue {
	return catalogue{
		"cli.warning": {"kmpquiz: {0}", "kmpquiz：{0}"},
		"cli.language": {
			`Unknown language "{0}". Use --lang en or --lang zh.`,
			"不支持语言“{0}”。请用 --lang en 或 --lang zh。",
		},
		"cli.unknown-command": {`Unknown command "{0}". {1}`, "没有“{0}”这个命令。{1}"},
		"cli.unknown-flag": {
			`Unknown flag "{0}". {1} If it is a pattern or a text, put -- before it.`,
			"没有“{0}”这个选项。{1}如果它是模式串或主串，请在前面加上 --。",
		},
		"cli.did-you-mean":     {"Did you mean {0}?", "是不是 {0}？"},
		"cli.one-of":           {"Use one of: {0}.", "可选：{0}。"},
		"cli.needs-subcommand": {"{0} needs one of these after it: {1}.", "{0} 后面还需要其中之一：{1}。"},
		"cli.too-few": {
			"An argument is missing. Usage: {0}\nFor example: {1}",
			"缺少参数。用法：{0}\n例如：{1}",
		},
		"cli.too-many": {
			`"{0}" is one argument too many; put quotes around one that holds spaces. Usage: {1}`,
			"多了一个参数“{0}”；含空格的参数请加引号。用法：{1}",
		},
		"cli.needs-value": {"{0} needs a value. Write it as {1}.", "{0} 缺少取值。请写成 {1}。"},
		"cli.switch":      {"{0} takes no value. Write it alone.", "{0} 不带取值，请单独使用。"},
		"cli.number": {
			`{0} needs a whole number, and "{1}" is not one, or is too large.`,
			"{0} 需要一个整数，而“{1}”不是整数，或者太大了。",
		},
		"input.format": {"format", "格式"},

		"file.at-line": {"{0}:{1}: {2}", "{0}:{1}: {2}"},
		"file.missing": {
			"{0} doesn't exist. Check the name and the folder.",
			"找不到 {0}。请检查文件名和所在文件夹。",
		},
		"file.forbidden": {
			"Permission for {0} is denied. Close it in other programs, or use another place.",
			"无权访问 {0}。请在其他程序中关闭它，或换一个位置。",
		},
		"file.failed": {
			"Can't use {0} ({1}). Check the path, and that no other program has it open.",
			"无法使用 {0}（{1}）。请检查路径，并确认它没有被其他程序占用。",
		},
		"file.is-folder": {"{0} is a folder. Name a file in it.", "{0} 是文件夹。请指定其中的文件。"},
		"file.too-large": {
			"{0} is larger than the limit of {1} MiB. Split it into smaller files.",
			"{0} 超过了 {1} MiB 的上限。请拆成几个较小的文件。",
		},
		"file.encoding": {
			"{0}:{1}: This is not text in UTF-8, UTF-16 or GB18030. Save it as UTF-8 text.",
			"{0}:{1}: 这不是 UTF-8、UTF-16 或 GB18030 编码的文本。请另存为 UTF-8 文本。",
		},

		"check.file-and-answer": {
			"Give either an answer or --file, not both.",
			"答案和 --file 只能给一个。",
		},
		"check.file-and-flag": {
			"--file checks whole tables, so {0} has no effect. Leave one of them out.",
			"--file 只检查完整的数组，{0} 不起作用。请去掉其中一个。",
		},
		"proofread.nothing": {
			"{0} has nothing to check. A row needs its pattern nearby; for numbers alone, use check PATTERN --file FILE. With --verbose, what was passed over is listed.",
			"{0} 中没有可检查的内容。数组附近应写有它的模式串；只有数字时请用 check 模式串 --file 文件。加 --verbose 可以查看略过了什么。",
		},
		"proofread.row":         {`"{0}": {1}`, "“{0}”：{1}"},
		"proofread.not-checked": {`Row "{0}" is not checked. {1}`, "“{0}”这一行未检查。{1}"},
		"proofread.summary": {
			"{0} {0|row|rows} checked: {1} right, {2} wrong or unfinished; {3} not checked.",
			"共检查 {0} 行：正确 {1} 行，错误或未写完 {2} 行；另有 {3} 行未检查。",
		},
		"proofread.passed-over": {`Passed over "{0}". {1}`, "略过“{0}”。{1}"},
		"proofread.files":       {"{0} {0|file|files}", "共 {0} 个文件"},
		"proofread.file":        {"{0}: {1}", "{0}：{1}"},
		"proofread.counts": {
			"{0} right, {1} wrong, {2} not checked",
			"正确 {0} 行，错误 {1} 行，未检查 {2} 行",
		},
		"proofread.no-rows": {"no table found", "没有找到数组"},
		"proofread.unread": {
			"{0} {0|file|files} could not be read. The list above says why.",
			"有 {0} 个文件无法读取，原因见上面的列表。",
		},
		"explain.title": {`"{0}": {1}`, "模式串“{0}”：{1}"},
		"explain.too-long": {
			"The pattern has {0} characters, and every cell is explained for up to {1}. Pick one with --cell.",
			"模式串有 {0} 个字符，逐项讲解的上限是 {1} 个。请用 --cell 指定一项。",
		},
		"trace.needs-text": {
			"naive, --mode, --from and the counting rules are for matching. Give a text after the pattern.",
			"naive、--mode、--from 和计数规则只用于匹配。请在模式串后面给出主串。",
		},
		"search.offset": {"offset", "字节偏移"},
		"search.encoding": {
			"{0} seems to be UTF-16 or GB18030, and is searched as bytes, so matches may be missed. Save it as UTF-8.",
			"{0} 像是 UTF-16 或 GB18030 编码，而查找按字节进行，可能有遗漏。请另存为 UTF-8。",
		},
		"generate.text-unused": {
			"A {0} question has no text, so --text is not used.",
			"{0} 题没有主串，--text 未被使用。",
		},
		"generate.seed": {
			"Seed {0}: --seed {0} gives these questions again.",
			"随机种子 {0}：用 --seed {0} 可再次得到这些题。",
		},
		"question.number":   {"Question {0}", "第 {0} 题"},
		"question.numbered": {"Question {0}. {1}", "第 {0} 题　{1}"},
	}
}
