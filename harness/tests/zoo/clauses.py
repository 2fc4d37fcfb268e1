"""The clause of the spec that each faulty specimen breaks, and that one of its faults must cite.

The labels are model-labelled, from the spec's text and each specimen's code. Where an output breaks several
clauses, the table has the one that the harness cites, provided that it is a fair citation. Work out a new
specimen's clause before you run it, because a clause that is copied from the harness proves nothing.
"""

from zoo.stream_slips import VENDORS

# For each suite and clause, the names of the specimens. `Name-*` stands for that slip in every dialect.
BROKEN = {
    "envelopes": {
        "IN-2": "ReplacesBadBytes TakesEncodedSurrogates ForgetsHalfASequenceAtTheEnd",
        "IN-3": "RefusesABomOnlyBeforeAnArray",
        "IN-4": "SendsNothingForNoText",
        "JSON-1": """KnowsOnlyLowerCaseHex RefusesDelete RefusesLineSeparators KnowsNoCapitalExponent
            RefusesZerosInExponents EndsAtAnEmptyChunk Reads4KiBOfAChunk Nests64Deep""",
        "JSON-2": """ReplacesEachHalfOfAPair MistakesFormFeed KeepsTheBackslashOfASolidus UnescapesTwice
            TrimsStrings ComposesStrings DecomposesStrings EndsStringsAtNul TranslatesNewlines CollapsesSpaces
            DecodesHtmlEntities StraightensQuotes StripsFences StripsCommentsInStrings MendsCommasInStrings
            MendsPythonWordsInStrings DropsZeroWidthSpaces ReplacesNoBreakSpaces DropsReplacementCharacters
            CoercesDigits CoercesWords RevivesDates StripsColours JoinsDocumentsInStrings CutsLongStrings
            TrimsKeys LowersKeys StripsABomFromEachChunk TrimsEachChunk SkipsBlankChunks SkipsARepeatedChunk
            DropsLoneSurrogates TrimsText""",
        "JSON-3": """AddsTheFraction Reads64Characters HasSinglePrecision MultipliesByPowersOfTen
            Has32BitIntegers WritesFifteenDigits WritesSixDecimals LosesTheSignOfFractions""",
        "JSON-4": """DropsProto DropsInheritedNames DropsTheEmptyKey DropsDollarKeys DropsNullMembers
            DropsEmptyArrays DropsRepeatedElements HasOneKindOfTable StripsUnknownMembers ComposesKeys
            ReadsKeysAsIntegers""",
        "JSON-5": "KeepsTheFirstDuplicate MergesDuplicateObjects BlanksADuplicate",
        "ENT-1": "TakesAnArrayAsOneEntity HasOnlyObjectsAsEntities SkipsFalsyEntities",
        "ENT-2": """LetsANewlineEndAnIndex TakesZeroForNothingAtThePath MatchesThePathAtAnyDepth
            UnescapesThePathInTheWrongOrder""",
        "ENT-3": "CompletesEveryView",
        "LIM-1": "NestsOneTooDeep",
        "LIM-2": "Has64BitIntegers HasOnlyDoubles ClampsHugeNumbers",
        "VIEW-2": "ShowsHalfAPair DecodesEachChunkAlone",
        "VIEW-3": "ShowsNullForAMinus",
        "VIEW-5": "GuessesPendingValues",
        "VIEW-7": "ShowsNumbersInProgressive",
        "VIEW-8": "SkipsOnlyEmptyObjects PromisesToSkipEmptyViews",
        "VIEW-9": "KeepsMembersOfThePreviousEntity",
        "VIEW-10": "DropsANumberAtItsPoint",
        "VIEW-11": "ShowsAnOverflowAsNull",
        "CHOICE-1": "PromisesToHoldNumbers PromisesFirstLetters GivesEveryTypeAnEmptyString",
        "CHOICE-2": "IgnoresChoices",
        "ENV-1": """WritesIndexesAsText MisspellsCompleted OmitsNullData HasNoIndexOnElements
            HasNoIndexAloneInProgressive""",
        "ENV-2": "CountsFromOne NeverCounts CountsInAByte GivesViewsIndexZero SharesItsCounter",
        "ENV-3": """NeverCompletes CompletesAgainAtTheEnd CompletesOnlyOnChange CompletesOneEntityAChunk
            SkipsAnEntityEqualToTheLast CountsQuotes StopsAtTheFirstFailure""",
        "ENV-5": "DoesNotLabelErrors DropsAnEmptyLabel LabelsOnlyObjects ChangesItsOwnLabel",
        "ENV-6": "ReusesItsView",
        "MODE-1": "SendsTheLastFirst SendsAllAtTheEnd WaitsForTheEndOfALiteral",
        "MODE-2": """SendsTheViewFirst SendsAViewForEachCharacter ComparesViewsByLength ComparesViewsLoosely
            SkipsFalsyViews KeepsTheLastViewAcrossEntities SendsNoViewAfterACompleted LagsByAChunk
            WaitsForAStringsFirstCharacter ValidatesViews""",
        "MODE-3": "SendsEveryView ComparesViewsAsText",
        "MODE-4": "SendsViewsOneByOne",
        "MODE-6": "UnwrapsABatchOfOne TakesEveryValueAtThePath",
        "ERR-1": "SendsErrorsAsText HasNoMessage SendsOtherDataWithErrors HasTextAsErrorsOnlyAtTheEnd",
        "ERR-2": """TakesLeadingZeros TakesAPlusSign TakesATrailingPoint TakesAnyDigits TakesTrailingCommas
            TakesEitherCloser TakesMissingCommas TakesRawTabs TakesTheLastControlCharacter
            TakesEscapedApostrophes TakesUnderscoresInHex TakesFormFeedAsSpace TakesNoBreakSpaceAsSpace
            TakesPythonWords SkipsLeadingProse IgnoresTrailingText HasTheOtherCode FailsInSilence
            FailsOnlyAtTheEnd TakesManyBoms""",
        "ERR-3": "ClosesWhatIsCutShort TakesAnUnclosedArray TakesNoInput EndsANumberAtTheEndOfInput",
        "ERR-4": "GivesErrorsIndexZero DropsEntitiesBeforeAnError FailsAgainAtTheEnd",
        "ERR-5": "SendsWhatItHadWithTheError",
        "ERR-6": """DropsKeywordsThatAreZero TakesTrueForANumber RequiresOnlyTheEnds HasOneCode
            TakesAFalseSchemaAsNone ValidatesOnlyObjects""",
        "ERR-7": "SortsFailuresAsText IgnoresTheSchemaInBatch ReportsTheLastFailureOfABatch",
        "ERR-8": "SaysNothingOfAMissingPath",
        "DELTA-1": "CompletesWithNoDelta AppendsTheWholeString CountsUtf16Units DoesNotEscapePointers",
        "DELTA-2": "BeginsWithReplace DiffsAgainstThePreviousEntity",
        "DELTA-3": "SendsDataDespiteOnly",
        "READ-1": "HasAnIndexOnlyOnLoneScalars DropsItsOwnLabel SendsOnlyShortListsAtTheirEnd",
        "PROTO-3": "Throws",
    },
    "values": {
        "JSON-1": "WantsAContainer",
        "JSON-2": "Normalises ParsesNestedJson TrimsThePrefix",
        "JSON-3": "IgnoresSignedExponents",
        "JSON-4": "DropsProto DropsNullElements",
        "JSON-5": "KeepsTheFirstDuplicate",
        "VIEW-1": "ShowsUnfinishedKeys",
        "VIEW-2": "ShowsHalfAPair ShowsTheBackslash DecodesEachChunkAlone",
        "VIEW-4": "ShowsLiteralsAsStrings",
        "VIEW-5": "FillsPendingKeysWithTheirNames",
        "VIEW-7": "IsNotProgressive",
        "VIEW-9": "AddsNullAfterAComma",
        "VIEW-10": "DropsAStringInsideAnEscape DropsANumberAtItsPoint ReturnsNoneAfterAColon",
        "CHOICE-1": "HoldsNumbersOnlyInObjects",
        "VAL-1": "SwallowsFalsyDocuments AnswersOnlyWhenWhole AnswersBare TrimsTheEndOfThePrefix",
        "VAL-2": "ThrowsInsideAnEscape ThrowsAtALoneMinus KnowsNoCarriageReturn",
        "VAL-4": "IgnoresTrailingText RefusesOnlyAtTheEnd",
    },
    "patch": {
        "PATCH-1": "TakesAFalsyDocumentForNone KeepsFifteenDigits",
        "PATCH-2": "KeepsHalfAPatch RollsBackToTheStart",
        "PATCH-3": "TakesNan",
        "PATCH-4": "UnescapesInTheWrongOrder ChecksOnlyTheLastToken",
        "PATCH-5": "ParsesIndexesLoosely LetsANewlineEndAnIndex",
        "PATCH-6": "LosesTheProtoKey",
        "PATCH-7": "ClampsAnIndex TakesNullForNoValue",
        "PATCH-10": "ComparesPathsAsText ReadsOneDigit",
        "PATCH-11": "CopiesOneLevel CopiesNothingFalsy",
        "PATCH-12": "TakesTrueForOne TestsTheText TakesFalseForZeroInObjects TestsOnlyTheEnds",
        "PATCH-14": "SpreadsAnAppendedArray",
        "PATCH-15": "AppendsAnythingAsText",
        "PATCH-16": "DropsAnUnendedLine",
        "PATCH-17": "ReturnsItsOwnDocument",
    },
    "sse": {
        "SSE-1": "DecodesEachChunkAlone",
        "SSE-2": "KeepsTheBom",
        "SSE-3": "SplitsAsPythonDoes KnowsNoLoneCr ForgetsTheCr ForgetsTheCrAtAnEmptyChunk",
        "SSE-4": "MatchesNamesByPrefix",
        "SSE-5": "TrimsValues SplitsAtEveryColon PrefersAColonWithASpace",
        "SSE-6": "KeepsTheLastDataLine KeepsTenDataLines",
        "SSE-7": "DropsEmptyData SendsBlocksWithoutData",
        "SSE-8": "KeepsTheType",
        "SSE-9": "ForgetsTheId NeverHasAnOwnId",
        "SSE-10": "TakesAnIdWithNul MissesALeadingNul",
        "SSE-11": "FlushesAtTheEnd FlushesWholeJson",
        "SSE-12": "WaitsForTheLf PopsFromTheBack",
        "SSE-14": "StopsAtALongLine CountsItsLimitInBytes",
        "PROTO-3": "TakesAnyDigitsForARetry",
    },
    "chat": {
        "CHAT-2": "DropsAnUnendedLine SendsTheStateAgainAtTheEnd ReadsTheWholeBody ReadsTenLinesAChunk",
        "CHAT-3": "MergesInPlace",
        "CHAT-4": "TrimsContent",
        "CHAT-6": "JoinsLists",
        "CHAT-7": "KnowsOneSpelling SkipsFalsySessions",
        "CHAT-8": "LetsNullEraseTheRole",
        "CHAT-9": "TakesTheFirstChoice NeedsAChoice TakesFalseForIndexZero ReadsEveryFirstChoice",
        "CHAT-10": "MissesBareErrors MissesAnEmptyError",
        "CHAT-11": "SkipsBadLines TakesNan TakesFalsyFieldsForAbsent ChecksChoicesOnlyUpToItsOwn",
        "CHAT-12": "GoesOnAfterAnError KeepsHalfALine",
        "CHAT-14": "StopsAtALongLine CountsItsLimitInBytes",
    },
    "providers": {
        "EVENT-2": "StopsAfterAnError",
        "EVENT-3": "GivesEachUsage",
        "EVENT-4": "KeepsTheWiresIndexes",
        "EVENT-5": """ArgumentsAsText ThinkingAsText SkipsBlankFragments TrimsText DecodesEachChunkAlone
            TakesTheTextZeroForNone-* LosesArgumentsPastTheTenthCall-* TakesThinkingAfterTextForText-*
            RepeatsTextAtDone ReadsOnlyTheFirstAndLast-openai-responses ReadsOnlyTheFirstAndLast-anthropic
            ReadsOnlyTheFirstAndLast-gemini LimitsALineTo64KiB-*""",
        "EVENT-6": """BuffersArguments HoldsTheTextBesideTheTerminal HoldsEveryEmptyObject
            HoldsACallPastItsFirstArguments""",
        "EVENT-7": "MakesUpOneIdForAll TakesTheItemIdForTheCallId",
        "EVENT-8": "NoBracesForNoArguments",
        "EVENT-9": "CompletesTruncatedCalls",
        "EVENT-11": "IgnoresErrorsAfterTheFinish TakesStatus400ForNoError-* DropsBareErrors",
        "EVENT-12": "TakesAnEarlyEndForAStop",
        "EVENT-13": "SkipsBadJson AcceptsNan-* TakesZeroForNoText-* TakesTrueForACount-*",
        "EVENT-18": "ForgetsRedactedThinking",
        "OAI-4": "ReadsOnlyTheFirstEntry ReadsOnlyTheFirstAndLast-openai-chat",
        "OAI-6": "LetsALineFeedFollowAReason-openai-chat",
        "OAI-7": "LetsAnEmptyUsageHideAnother DropsUsageThatHasAZero-openai-chat StopsAtTheFinishReason",
        "RESP-3": "RoutesArgumentsByItemId",
        "RESP-6": "LetsALineFeedFollowAReason-openai-responses DropsUsageThatHasAZero-openai-responses",
        "ANTH-3": "TakesServerToolsForCalls",
        "ANTH-6": "LetsALineFeedFollowAReason-anthropic",
        "ANTH-7": "LeavesOutCachedTokens DropsUsageThatHasAZero-anthropic",
        "GEM-6": "TakesABlockedPromptForAnError LetsALineFeedFollowAReason-gemini",
        "GEM-7": "LeavesOutThoughtTokens DropsUsageThatHasAZero-gemini",
    },
    "transcode": {
        "TRANS-1": """ReplacesCallIds LosesArgumentsThatComeWithTheName TakesTheTextZeroForNone
            LosesArgumentsPastTheTenthCall""",
        "TRANS-2": "DropsUsage DropsUsageThatHasAZero",
        "TRANS-3": "AlwaysStopsNormally SaysStopAfterCalls PausesOnAnUnknownReason",
        "TRANS-4": "HangsUpOnAnError FinishesABrokenStream AcceptsNan",
        "TRANS-5": """BuffersEverything HoldsLaterCallsUntilTheEnd HoldsTheTextBesideTheTerminal
            HoldsEveryEmptyObject HoldsACallPastItsFirstArguments""",
        "TRANS-6": "InterleavesBlocks",
        "TRANS-8": "TakesThinkingAfterTextForText",
        "TRANS-9": "RefusalAsText",
        "TRANS-10": "EmptyArgsForATruncatedCall",
        "TRANS-12": "PastesTheErrorIntoJson",
        "TRANS-14": "EmptyFinalOutput",
        "TRANS-15": "LeavesOutEventLines",
        "TRANS-16": "SendsKeepAlivesToGemini",
        "TRANS-17": "EmptyTextForNoArguments CompletesOnlyTheLatestCall",
        "TRANS-18": "RunsACutCall",
        "TRANS-19": "DropsSignatures SkipsEventsWithNoText DropsThePhase SignsTheNextCall",
    },
}

# The harness cites a wrong or misleading clause for these. BROKEN has the right one, so their tests are
# strict xfails. Remove an entry when its citation is mended.
MISCITED = {
    "envelopes/IgnoresChoices": "It cites CHOICE-1, though the parser keeps to its own choices throughout.",
    "envelopes/LetsANewlineEndAnIndex": "It cites VIEW-9, though the text has the value, off the path.",
    "envelopes/RefusesABomOnlyBeforeAnArray": "It cites JSON-1, though RFC 8259 lets a parser refuse a BOM.",
    "envelopes/ReportsTheLastFailureOfABatch": "It cites ENV-2, though the entity with that index does fail.",
    "envelopes/SendsNothingForNoText": "It cites ENT-1, though only IN-4 makes an entity of no input.",
    "envelopes/SendsTheLastFirst": "It cites ENV-2, though each index is right and only the order is wrong.",
    "envelopes/SendsTheViewFirst": "It cites MODE-1, though the COMPLETED envelopes are all sent in order.",
    "envelopes/ShowsAnOverflowAsNull": "It cites LIM-2, though the number is refused in time.",
    "envelopes/SortsFailuresAsText": "It cites ENV-2, though the entity with that index does fail.",
    "patch/KeepsFifteenDigits": "It cites PATCH-11 or PATCH-2, though copying and rolling back both work.",
    "providers/LimitsALineTo64KiB-*": "It cites the clause on Stop, though the refused event is one of text.",
    "providers/RoutesArgumentsByItemId": "It cites RESP-6, on Stop, though the refused event is a delta.",
    "providers/TakesServerToolsForCalls": "It cites ANTH-2, though every tool_use block does begin a call.",
}


def _spelled_out(name):
    return [name.replace("*", dialect) for dialect in VENDORS] if "*" in name else [name]


# These are pairs, so that the test can see a specimen that is listed twice.
CLAUSES = [
    (name, clause)
    for suite, clauses in BROKEN.items()
    for clause, names in clauses.items()
    for listed in names.split()
    for name in _spelled_out(f"{suite}/{listed}")
]
XFAIL_REASONS = {name: reason for listed, reason in MISCITED.items() for name in _spelled_out(listed)}
