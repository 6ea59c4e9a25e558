// Loading testmemo is what starts to replay a project's `replayHosts`, in test files that do not import it.
import 'testmemo'
