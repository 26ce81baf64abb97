package grader.lang.ocaml.library;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The names that OCaml's library has, up to version 5.3, and ours has not. To use one is no mistake. */
final class MissingNames {
    /** These are large, or mostly about the system, so any name in them is given the benefit of the doubt. */
    private static final Set<String> OPEN_MODULES = Set.of("Sys", "Printexc", "Random");

    /** The families {@code get_int16_le}, {@code add_utf_8_uchar} and so on. */
    private static final Pattern BINARY =
            Pattern.compile("(String|Bytes|Buffer)\\.((get|set|add)_(u?int\\d+|utf_\\d+)|is_valid_utf_\\d+)\\w*");

    private static final String TOP = """
        Sys_blocked_io Undefined_recursive_module __LOC__ __FILE__ __LINE__ __MODULE__ __POS__ __FUNCTION__
        __LOC_OF__ __LINE_OF__ __POS_OF__ acosh asinh atanh frexp open_flag Open_rdonly Open_wronly Open_append
        Open_creat Open_trunc Open_excl Open_binary Open_text Open_nonblock open_out open_out_bin open_out_gen output
        output_substring output_byte output_binary_int output_value seek_out pos_out out_channel_length close_out
        close_out_noerr set_binary_mode_out open_in open_in_bin open_in_gen input really_input really_input_string
        input_byte input_binary_int input_value seek_in pos_in in_channel_length close_in close_in_noerr
        set_binary_mode_in format6 ^^ at_exit valid_float_lexem unsafe_really_input do_at_exit int32 int64 nativeint
        floatarray extension_constructor LargeFile Arg ArrayLabels Atomic Bigarray BytesLabels Callback Complex
        Condition Digest Domain Dynarray Dynlink Effect Ephemeron Filename Format Gc Genlex Graphics In_channel Int32
        Int64 Lexing ListLabels Marshal MoreLabels Mutex Nativeint Num Big_int Obj Oo Out_channel Parsing
        Scanf Semaphore StdLabels Str Stream StringLabels Thread Type Uchar Unit Unix UnixLabels Weak
        """;

    private static final Map<String, String> MEMBERS = Map.ofEntries(
            Map.entry("List", "is_empty find_index find_mapi take drop take_while drop_while singleton"),
            Map.entry("Array", """
                make_float Floatarray init_matrix map_inplace mapi_inplace find_index find_mapi shuffle equal compare
                """),
            Map.entry("String", "create set fill unsafe_set unsafe_blit unsafe_fill hash seeded_hash"),
            Map.entry("Char", "hash seeded_hash"),
            Map.entry("Bytes", """
                extend escaped index_from index_from_opt rindex_from rindex_from_opt contains_from rcontains_from
                uppercase lowercase capitalize uncapitalize capitalize_ascii uncapitalize_ascii starts_with ends_with
                split_on_char to_seqi unsafe_blit unsafe_blit_string unsafe_fill
                """),
            Map.entry("Buffer", "blit add_subbytes add_substitute add_channel to_seq to_seqi add_seq of_seq"),
            Map.entry("Printf", "ibprintf ikfprintf kbprintf ikbprintf kprintf"),
            Map.entry("Either", "map fold iter for_all equal compare"),
            Map.entry("Result", "equal compare"),
            Map.entry("Fun", "compose"),
            Map.entry("Lazy", "map_val lazy_from_fun lazy_from_val lazy_is_val"),
            Map.entry("Bool", "hash seeded_hash"),
            Map.entry("Int", "hash seeded_hash"),
            Map.entry("Float", """
                fma succ pred fpclass FP_normal FP_subnormal FP_zero FP_infinite FP_nan cbrt exp2 log2 acosh asinh atanh
                erf erfc next_after frexp min_max min_num max_num min_max_num hash seeded_hash quiet_nan signaling_nan
                Array ArrayLabels
                """),
            Map.entry("Seq", """
                is_empty uncons length iteri fold_lefti for_all exists find find_index find_map find_mapi iter2
                fold_left2 for_all2 exists2 equal compare init repeat forever cycle iterate mapi scan take drop
                take_while drop_while group memoize once Forced_twice transpose zip map2 interleave sorted_merge product
                map_product unzip split partition_map partition of_dispenser to_dispenser ints singleton filteri
                """),
            Map.entry("Stack", "drop"),
            Map.entry("Queue", "drop"),
            Map.entry("Hashtbl", """
                randomize is_randomized rebuild statistics stats HashedType S Make SeededHashedType SeededS MakeSeeded
                seeded_hash hash_param seeded_hash_param
                """),
            Map.entry("Map", "OrderedType S"),
            Map.entry("Set", "OrderedType S"),
            Map.entry("Map.Make", "add_to_list to_list of_list"),
            Map.entry("Set.Make", "to_list"));

    private MissingNames() {}

    /** Whether a path such as {@code open_in}, {@code Scanf} or {@code List.take} is one of them. */
    static boolean has(String path) {
        int dot = path.lastIndexOf('.');
        if (dot < 0) {
            return lists(TOP, path);
        }
        String module = path.substring(0, dot);
        return OPEN_MODULES.contains(module)
                || lists(MEMBERS.getOrDefault(module, ""), path.substring(dot + 1))
                || BINARY.matcher(path).matches()
                || has(module);
    }

    private static boolean lists(String names, String name) {
        return List.of(names.split("\\s+", -1)).contains(name);
    }
}
