package grader.lang.ocaml.typing;

/**
 * Where definitions are being made.
 *
 * @param path the enclosing modules, each with its dot
 * @param origin the same, but in a functor's body it is the functor's path
 * @param library whether the text is the library's
 */
record Site(String path, String origin, boolean library) {
    Site inside(String module) {
        return new Site(path + module + ".", origin + module + ".", library);
    }
}
