using System.CommandLine;
using System.CommandLine.Parsing;
using Toolkit.Hosting;

namespace Toolkit.CommandLine;

/// <summary>Runs a command, and turns whatever a user can get wrong into a short message and an exit status.</summary>
public static class Cli
{
    private const int Failed = 1,
        Misused = 2;

    public static async Task<int> RunAsync(string program, Command root, string[] args)
    {
        // "@name" is text to show, not a file of more arguments.
        ParseResult result = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        string help = $"Run '{program}{(result.CommandResult.Command == root ? "" : $" {result.CommandResult.Command.Name}")} --help' for usage.";
        if (args.Length == 0 && result.Errors.Count > 0)
            return await root.Parse("--help").InvokeAsync() + Misused;
        if (UnknownOption(result, args) is { } unknown)
            return Fail(program, $"There is no option {unknown}. {help}", Misused);
        if (result.Errors.Count > 0)
            return Fail(
                program,
                $"{(result.UnmatchedTokens is [string stray, ..] ? $"'{stray}' is not understood." : result.Errors[0].Message)} {help}",
                Misused
            );
        try
        {
            return await result.InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (Exception error) when (error is ArgumentException or DisplayConfigurationException)
        {
            return Fail(program, Setting.Explain(error), Misused);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
        {
            return Fail(
                program,
                error is InvalidDataException { InnerException: not null } ? $"{error.Message} {error.GetBaseException().Message}" : error.Message,
                Failed
            );
        }
    }

    /// <summary>Text from a user or a file, with nothing in it that a terminal would obey.</summary>
    public static string Printable(string text) => string.Concat(text.Select(c => char.IsControl(c) ? '?' : c));

    /// <summary>Writes one line on standard error.</summary>
    public static void Warn(string program, string message) =>
        Console.Error.WriteLine($"{program}: {Printable(message.Length > 600 ? $"{message[..300]}…{message[^300..]}" : message)}");

    /// <summary>The parser would take a mistyped option for the command's argument.</summary>
    private static string? UnknownOption(ParseResult result, string[] args) =>
        result
            .CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens)
            .Select(token => token.Value)
            .FirstOrDefault(word =>
                word is ['-', '-', char letter, ..]
                && char.IsAsciiLetter(letter)
                && !word.Contains(':')
                && args.TakeWhile(arg => arg != "--").Contains(word)
            );

    private static int Fail(string program, string message, int status)
    {
        Warn(program, message);
        return status;
    }
}
