package reader

// The vocabulary is the words that change what a number near them stands for. In "about 10
// comparisons", "about" is a bound before the number, and "comparisons" a noun for a quantity.
// Any other word is passed over.

// A Quantity is a set of things that a number may count or point at.
type Quantity uint16

// The quantities.
const (
	Comparisons Quantity = 1 << iota
	Passes
	Occurrences
	Position
	TextIndex    // i
	PatternIndex // j
	Length
	Distance
	CellValue
	Period
	unasked // what no question asks for: the mismatches, or where a match ends

	anything = unasked<<1 - 1
)

func (q Quantity) overlaps(other Quantity) bool { return q&other != 0 }

// isWithin reports whether q holds nothing that other lacks.
func (q Quantity) isWithin(other Quantity) bool { return q&^other == 0 }

// narrowedBy lets a later word make an earlier one more exact, as 比较 does 次, or else replace it.
func (q Quantity) narrowedBy(later Quantity) Quantity {
	if q.overlaps(later) {
		return q & later
	}
	return later
}

// A role is what a word does to the numbers near it.
type role uint8

const (
	unknown       role = iota // it does nothing
	inert                     // nor does this, but it holds a word that would: 约定 is no 约
	copula                    // is
	noun                      // names a quantity, before the number or after it
	counter                   // a unit, which only follows its number
	pointer                   // i or j
	stringName                // the text or the pattern, which may stand for i or j
	tableName                 // next, lps and the other labels of a row
	ordinal                   // 第
	ordinalSuffix             // th
	step                      // makes the number after it a label: pass 2
	question                  // makes a number next to it the question's
	baseBefore                // from 1
	baseAfter                 // 1-based
	total                     // in all
	both                      // i and j are both 2
	correction                // should be
	approval                  // right
	change                    // makes the number after it a difference: back 3
	relative                  // counts a place from elsewhere: 倒数第2个
	hedge                     // leaves the whole answer open
	certain                   // a hedge once it is denied
	boundBefore               // about 10
	boundAfter                // 10 左右
	denial                    // not
	fault                     // wrong
	numeral                   // 十
	numberWord                // ten
)

// A meaning is what the vocabulary knows of a word.
type meaning struct {
	role role
	// about is what the word says that a number counts or points at, if anything.
	about Quantity
}

// isStepUnit recognises "pass" and "round", which also count as nouns do: "1 pass".
func (m meaning) isStepUnit() bool { return m.role == step && m.about != 0 }

// longestTerm is the length of the longest Chinese term, in characters.
const longestTerm = 3

// meaningOf looks a word up, in lower case.
func meaningOf(term string) meaning {
	if known := quantityOf(term); known.role != unknown {
		return known
	}
	return meaning{role: roleOf(term)}
}

// quantityOf knows the words that are about a quantity.
func quantityOf(term string) meaning {
	switch term {
	case "i":
		return meaning{pointer, TextIndex}
	case "j":
		return meaning{pointer, PatternIndex}
	case "text", "主串", "目标串", "文本串":
		return meaning{stringName, TextIndex}
	case "pattern", "模式", "模式串", "子串":
		return meaning{stringName, PatternIndex}
	case "comparison", "comparisons", "compares", "比较", "比对", "对比":
		return meaning{noun, Comparisons}
	case "passes", "alignment", "alignments", "rounds", "趟数", "轮数":
		return meaning{noun, Passes}
	case "pass", "round":
		return meaning{step, Passes}
	case "趟", "轮", "遍":
		return meaning{counter, Passes}
	case "occurrence", "occurrences", "occurs", "matches", "出现":
		return meaning{noun, Occurrences}
	case "mismatch", "mismatches", "ends", "失配", "结束于":
		return meaning{noun, unasked}
	case "times", "次数":
		return meaning{noun, Comparisons | Occurrences | unasked}
	case "次":
		return meaning{counter, Comparisons | Occurrences | unasked}
	case "处":
		return meaning{counter, Occurrences | Position | PatternIndex}
	case "position", "positions", "pos", "index", "offset",
		"位置", "下标", "位序", "序号", "索引":
		return meaning{noun, Position}
	case "length", "len", "long", "border", "长度", "长":
		return meaning{noun, Length}
	case "period", "周期", "循环节":
		return meaning{noun, Period}
	case "slide", "slides", "shift", "shifts", "distance",
		"滑动", "右滑", "右移", "后移", "移动", "距离":
		return meaning{noun, Distance}
	case "letter", "letters", "character", "characters", "chars", "cell", "cells", "places",
		"values", "numbers", "entries", "elements", "字符", "字母", "元素":
		return meaning{noun, Length | Distance | Position}
	case "位", "项", "格":
		return meaning{counter, Length | Distance | Position}
	case "个":
		return meaning{counter, anything}
	// The longest slide is rightly said to be "at most" so much.
	case "most", "最多", "至多":
		return meaning{boundBefore, Distance}
	}
	return meaning{}
}

// roleOf knows the other words.
func roleOf(term string) role {
	switch term {
	case "约定", "最长", "长的", "一共", "一样", "唯一", "统一",
		"下一", "上一", "不变", "不同", "错位", "多谢", "退回", "删除":
		return inert
	case "is", "are", "be", "was", "equals", "equal", "to", "option",
		"是", "为", "等于", "选", "会", "能", "了":
		return copula
	case "第":
		return ordinal
	case "st", "nd", "rd", "th":
		return ordinalSuffix
	case "step":
		return step
	case "q", "question", "no", "ex", "exercise", "problem", "题", "题目", "例":
		return question
	case "from", "base", "starting", "从", "自":
		return baseBefore
	case "based", "indexed", "开始", "起", "开头":
		return baseAfter
	case "total", "all", "altogether", "sum", "共", "总", "合计":
		return total
	case "both", "each", "都", "均":
		return both
	case "should", "correct", "actually", "应", "改", "正确":
		return correction
	case "right", "fine", "对的", "没错":
		return approval
	case "back", "by", "plus", "回退", "后退", "前进", "加", "减", "增加", "减少":
		return change
	case "倒数", "之后", "之前":
		return relative
	case "or", "either", "maybe", "perhaps", "possibly", "probably", "might", "guess", "unsure",
		"otherwise", "else", "alternatively", "vs", "versus", "ish", "anything",
		"或", "还是", "要么", "可能", "也许", "大概", "好像", "似乎", "估计", "猜", "蒙", "不然":
		return hedge
	case "sure", "certain", "确定", "太确定", "一定":
		return certain
	case "about", "around", "approx", "approximately", "roughly", "nearly", "almost", "least",
		"than", "over", "under", "above", "below",
		"约", "接近", "将近", "差不多", "大于", "小于", "多于", "少于",
		"超过", "不到", "至少", "最少":
		return boundBefore
	case "左右", "上下", "以上", "以下", "以内", "多":
		return boundAfter
	case "not", "isn", "isnt", "never", "except", "不", "非", "除", "排除", "≠", "!=":
		return denial
	case "wrong", "incorrect", "false", "错":
		return fault
	}
	if _, isNumeral := numeralValue(term); isNumeral {
		return numeral
	}
	if _, isNumber := numberWordValue(term); isNumber {
		return numberWord
	}
	return unknown
}
